import { type Declaration, type Lambda, mapSubterms, type Term } from "@concord/core";

/** A binder's new name is settled at its first use, so one that is never used becomes `_`. */
interface Slot {
  readonly letters: string;
  name?: string;
}

type Renaming = ReadonlyMap<string, Slot>;

/** Gives variables short, distinct names. Exceptions keep theirs, which a program can observe. */
export function tidyNames(root: Term): Term {
  const taken = new Set<string>();

  function nameOf(slot: Slot): string {
    for (let round = 0; slot.name === undefined; round++) {
      const names = Array.from(slot.letters, (letter) => `${letter}${round || ""}`);
      slot.name = names.find((name) => !taken.has(name));
    }
    taken.add(slot.name);
    return slot.name;
  }

  function under(
    outer: Renaming,
    names: readonly string[],
    letters: string,
    body: Term,
  ): [string[], Term] {
    const slots = names.map((): Slot => ({ letters }));
    const inner = new Map([...outer, ...names.map((name, i) => [name, slots[i]!] as const)]);
    const renamed = visit(body, inner);
    return [slots.map(({ name }) => name ?? "_"), renamed];
  }

  function declare(declaration: Declaration, renaming: Map<string, Slot>): () => Declaration {
    if (declaration.kind === "rec") {
      for (const { name } of declaration.functions) renaming.set(name, { letters: "fgh" });
      const functions = declaration.functions.map(({ name, lambda }) => ({
        name: nameOf(renaming.get(name)!),
        lambda: visit(lambda, renaming) as Lambda,
      }));
      return () => ({ kind: "rec", functions });
    }
    const bound = visit(declaration.bound, renaming);
    const made = bound.kind === "operation" ? bound.operator.name : bound.kind;
    const slot: Slot = { letters: made === "lambda" ? "fgh" : made === "ref" ? "r" : "xyz" };
    if (made === "exceptionName") slot.name = declaration.name;
    renaming.set(declaration.name, slot);
    return () => ({ kind: "val", name: slot.name ?? "_", bound });
  }

  function visit(term: Term, renaming: Renaming, letters = "xyz"): Term {
    switch (term.kind) {
      case "variable":
        return { ...term, name: nameOf(renaming.get(term.name)!) };
      case "lambda": {
        const [[parameter], body] = under(renaming, [term.parameter], letters, term.body);
        return { ...term, parameter: parameter!, body };
      }
      case "letcc": {
        const [[name], body] = under(renaming, [term.name], "k", term.body);
        return { ...term, name: name!, body };
      }
      case "shift":
      case "control":
        return { ...term, operand: visit(term.operand, renaming, "c") };
      case "handle": {
        const body = visit(term.body, renaming);
        const [[name], handler] = under(renaming, [term.name], "e", term.handler);
        return { ...term, body, name: name!, handler };
      }
      case "case":
        return {
          ...term,
          subject: visit(term.subject, renaming),
          arms: term.arms.map((arm) => {
            const [names, body] = under(renaming, arm.names, "xyz", arm.body);
            return { ...arm, names, body };
          }),
          otherwise: term.otherwise && visit(term.otherwise, renaming),
        };
      case "let": {
        const inner = new Map(renaming);
        const pending = term.declarations.map((declaration) => declare(declaration, inner));
        const body = visit(term.body, inner);
        return { ...term, declarations: pending.map((finish) => finish()), body };
      }
      default:
        return mapSubterms(term, (subterm) => visit(subterm, renaming));
    }
  }

  return visit(root, new Map());
}
