// Gives every binder a key of its own and counts its uses, so that a printer can choose names and
// patterns with no environment.
import { rewrite } from "../terms/rewrite.ts";
import { Scope } from "../terms/scope.ts";
import type { Declaration, Term } from "../terms/term.ts";
import { type ExceptionDeclaration, isUnit, newExceptionOf, operandsOf } from "./shapes.ts";

export interface Binder {
  /** Its name in the original term. */
  readonly name: string;
  readonly free: boolean;
  /** Whether it names a function of a `rec`. */
  readonly recursive: boolean;
  uses: number;
  /** Present if it binds a new exception, and is used only to build and to test for that. */
  exception: ExceptionDeclaration | undefined;
}

export interface Resolved {
  /** The term, with a key of `binders` in place of each name. */
  readonly term: Term;
  readonly binders: ReadonlyMap<string, Binder>;
}

export function resolveNames(root: Term): Resolved {
  const binders = new Map<string, Binder>();
  const keys = new Scope<string>();

  /** A free variable has no `site`, and stays in scope from its first use. */
  function enter(name: string, site?: Term | Declaration): string {
    const key = `${binders.size}`;
    const exception = site?.kind === "val" ? newExceptionOf(site.bound) : undefined;
    binders.set(key, { name, free: !site, recursive: site?.kind === "rec", uses: 0, exception });
    keys.enter(name, key);
    return key;
  }

  function resolve(term: Term, parent: Term | undefined): Term {
    if (term.kind !== "variable") return term;
    const key = keys.get(term.name) ?? enter(term.name);
    const binder = binders.get(key)!;
    binder.uses++;
    if (binder.exception && !(parent && usesAsConstructor(parent, binder.exception))) {
      binder.exception = undefined;
    }
    return { ...term, name: key };
  }

  return { term: rewrite(root, resolve, { enter, leave: (name) => keys.leave(name) }), binders };
}

function usesAsConstructor(parent: Term, { payloadType }: ExceptionDeclaration): boolean {
  const [, payload] = operandsOf(parent, "makeException") ?? [];
  if (payload) return payloadType !== "" || isUnit(payload);
  return operandsOf(parent, "isException") !== undefined;
}
