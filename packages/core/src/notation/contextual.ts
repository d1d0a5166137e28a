// The SML spelling of the operators on tags, winds and bindings.
import { contextualOperands, defaultTag } from "../terms/contextual.ts";
import { nodesOf } from "../terms/subterms.ts";
import type { Contextual, Term } from "../terms/term.ts";
import { constantOf, operandsOf } from "./shapes.ts";

/** The others keep their tag, since `shift` and its kin read back as other kinds of term. */
const atDefaultTag: Readonly<Partial<Record<Term["kind"], string>>> = {
  prompt0At: "prompt0",
  control0At: "control0",
  shift0At: "shift0",
};

/** The operands that SML's Basis types as functions of unit. */
const thunkRoles = ["before", "body", "after"];

export interface Spelling {
  readonly name: string;
  readonly operands: readonly { readonly term: Term; readonly isThunk: boolean }[];
}

export function spellingOf({ kind, operands: terms }: Contextual): Spelling {
  const operands = contextualOperands[kind].map((role, index) => ({
    term: terms[index]!,
    isThunk: thunkRoles.includes(role) || (kind === "abortAt" && role === "value"),
  }));
  const short = constantOf(terms[0]) === defaultTag ? atDefaultTag[kind] : undefined;
  return short ? { name: short, operands: operands.slice(1) } : { name: kind, operands };
}

/** Which of these names of the Basis the printed term needs. The program may have the rest. */
export function contextualNamesIn(root: Term): Set<string> {
  const names = new Set<string>();
  for (const term of nodesOf(root)) {
    if (term.kind !== "operation" && "operands" in term) names.add(spellingOf(term).name);
    if (constantOf(term) === defaultTag) names.add("defaultTag");
    for (const name of ["newTag", "newKey"] as const) if (operandsOf(term, name)) names.add(name);
  }
  return names;
}
