// The last pass, for a program that has a handler or attaches data to procedures.
import { type Apply, core, type Declaration, rewrite, Scope, type Term } from "@concord/core";
import type { Features } from "../features.ts";
import type { Faults } from "./faults.ts";

function bindsFunction(site: Term | Declaration): boolean {
  if (site.kind === "val") return site.bound.kind === "lambda";
  return site.kind === "rec" || site.kind === "letcc";
}

/** A call of what may be no function of the core's must look first. */
export function guard(program: Term, { attaches }: Features, faults: Faults | undefined): Term {
  const functions = new Scope<boolean>();
  const isFunction = (term: Term): boolean =>
    term.kind === "variable" ? functions.get(term.name)! : term.kind === "lambda";
  const call = (term: Apply): Term =>
    attaches ? { ...term, operator: core.primitive("callee", [term.operator]) } : term;

  function change(term: Term): Term {
    if (term.kind === "operation") return faults?.operation(term) ?? term;
    if (term.kind !== "apply" || isFunction(term.operator)) return term;
    return faults?.application(term, call) ?? call(term);
  }
  return rewrite(program, change, {
    enter: (name, site) => (functions.enter(name, bindsFunction(site)), name),
    leave: (name) => functions.leave(name),
  });
}
