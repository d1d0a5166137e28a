// The built-in engines, and the one that runs the edited rules.
import type { Diagnostic } from "@concord/core";
import { coreRunner, engineNamed, msosNamed, type Runner } from "@concord/harness";
import { type Either, isLeft } from "fp-ts/lib/Either.js";
import { editedEngine } from "../session/session.ts";

type Msos = NonNullable<ReturnType<typeof msosNamed>>;

let latest: { readonly rules: string; readonly read: Either<Diagnostic, Msos> } | undefined;

/** The last text is remembered, so that its rules are not compiled again for every job. */
function withEditedRules(rules: string): Either<Diagnostic, Msos> {
  if (latest?.rules !== rules)
    latest = { rules, read: msosNamed("msos")!.withOnly(rules, editedEngine) };
  return latest.read;
}

export function readEditedRules(rules: string): { readonly fault?: Diagnostic } {
  const read = withEditedRules(rules);
  return isLeft(read) ? { fault: read.left } : {};
}

function msosOf(name: string, rules: string | null): Msos | undefined {
  if (name !== editedEngine || rules === null) return msosNamed(name);
  const read = withEditedRules(rules);
  return isLeft(read) ? undefined : read.right;
}

/** There is none for a name that this version does not know, or for rules with a fault. */
export function runnerNamed(name: string, rules: string | null): Runner | undefined {
  const msos = msosOf(name, rules);
  return msos ? coreRunner(msos) : engineNamed(name);
}

/** In a listing, a rule runs from its heading to the next empty line. */
export function ruleTextsOf(name: string, rules: string | null): Map<string, string> {
  const listing = msosOf(name, rules)?.rulesText() ?? "";
  const found = listing.matchAll(/^\[([^\]:]+).*(?:\n.+)*/gm);
  return new Map([...found].map(([text, rule]) => [rule!, text]));
}
