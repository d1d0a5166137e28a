// The built-in engines, and the one that runs the edited rules.
import { coreRunner, engineNamed, msosNamed, type Runner } from "@concord/harness";
import type { Diagnostic } from "@concord/language";
import { type Either, isLeft, map } from "fp-ts/lib/Either.js";
import { editedEngine } from "../session/session.ts";

let latest: { readonly rules: string; readonly read: Either<Diagnostic, Runner> } | undefined;

/** The last text is remembered, so that its rules are not compiled again for every job. */
function withEditedRules(rules: string): Either<Diagnostic, Runner> {
  if (latest?.rules !== rules)
    latest = { rules, read: map(coreRunner)(msosNamed("msos")!.withOnly(rules, editedEngine)) };
  return latest.read;
}

export function readEditedRules(rules: string): { readonly fault?: Diagnostic } {
  const read = withEditedRules(rules);
  return isLeft(read) ? { fault: read.left } : {};
}

/** There is none for a name that this version does not know, or for rules with a fault. */
export function runnerNamed(name: string, rules: string | null): Runner | undefined {
  if (name !== editedEngine || rules === null) return engineNamed(name);
  const read = withEditedRules(rules);
  return isLeft(read) ? undefined : read.right;
}
