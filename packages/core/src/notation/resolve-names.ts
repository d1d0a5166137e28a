// Gives every binder a key of its own and counts its uses, so that a printer can choose names and
// patterns with no environment.
import { call, recurse, type Recursion } from "../terms/recursion.ts";
import { mapSubterms, subterms } from "../terms/subterms.ts";
import type { Arm, Declaration, Lambda, Let, NamedFunction, Term } from "../terms/term.ts";
import { type ExceptionDeclaration, isUnit, newExceptionOf, operandsOf } from "./shapes.ts";

export interface Binder {
  /** Its name in the original term. */
  readonly name: string;
  readonly free: boolean;
  /** Whether it names a function of a `rec`. */
  recursive: boolean;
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
  const scopes = new Map<string, string[]>();

  function enter(name: string, exception?: ExceptionDeclaration, free = false): string {
    const key = `${binders.size}`;
    binders.set(key, { name, free, recursive: false, uses: 0, exception });
    if (!scopes.get(name)?.push(key)) scopes.set(name, [key]);
    return key;
  }

  function leave(keys: readonly string[]): void {
    for (const key of keys) scopes.get(binders.get(key)!.name)!.pop();
  }

  function use(name: string, parent: Term | undefined): string {
    const key = scopes.get(name)?.at(-1) ?? enter(name, undefined, true);
    const binder = binders.get(key)!;
    binder.uses++;
    if (binder.exception && !(parent && usesAsConstructor(parent, binder.exception))) {
      binder.exception = undefined;
    }
    return key;
  }

  function* under(names: readonly string[], body: Term): Recursion<[string[], Term]> {
    const keys = names.map((name) => enter(name));
    const resolved = yield* call(resolve(body));
    leave(keys);
    return [keys, resolved];
  }

  function* resolveLet(term: Let): Recursion<Term> {
    const keys: string[] = [];
    const declarations: Declaration[] = [];
    for (const declaration of term.declarations) {
      if (declaration.kind === "val") {
        const bound = yield* call(resolve(declaration.bound));
        keys.push(enter(declaration.name, newExceptionOf(bound)));
        declarations.push({ kind: "val", name: keys.at(-1)!, bound });
        continue;
      }
      const names = declaration.functions.map(({ name }) => enter(name));
      for (const key of names) binders.get(key)!.recursive = true;
      const functions: NamedFunction[] = [];
      for (const [index, { lambda }] of declaration.functions.entries()) {
        keys.push(names[index]!);
        functions.push({ name: names[index]!, lambda: (yield* call(resolve(lambda))) as Lambda });
      }
      declarations.push({ kind: "rec", functions });
    }
    const body = yield* call(resolve(term.body));
    leave(keys);
    return { ...term, declarations, body };
  }

  /** `parent` is given when `term` is its first subterm. */
  function* resolve(term: Term, parent?: Term): Recursion<Term> {
    switch (term.kind) {
      case "variable":
        return { ...term, name: use(term.name, parent) };
      case "lambda": {
        const [[parameter], body] = yield* under([term.parameter], term.body);
        return { ...term, parameter: parameter!, body };
      }
      case "letcc": {
        const [[name], body] = yield* under([term.name], term.body);
        return { ...term, name: name!, body };
      }
      case "handle": {
        const body = yield* call(resolve(term.body));
        const [[name], handler] = yield* under([term.name], term.handler);
        return { ...term, body, name: name!, handler };
      }
      case "case": {
        const subject = yield* call(resolve(term.subject));
        const arms: Arm[] = [];
        for (const arm of term.arms) {
          const [names, body] = yield* under(arm.names, arm.body);
          arms.push({ tag: arm.tag, names, body });
        }
        const otherwise = term.otherwise && (yield* call(resolve(term.otherwise)));
        return { ...term, subject, arms, otherwise };
      }
      case "let":
        return yield* resolveLet(term);
      default: {
        const parts: Term[] = [];
        for (const part of subterms(term)) {
          parts.push(yield* call(resolve(part, parts.length === 0 ? term : undefined)));
        }
        parts.reverse();
        return mapSubterms(term, () => parts.pop()!);
      }
    }
  }

  return { term: recurse(resolve(root)), binders };
}

function usesAsConstructor(parent: Term, { payloadType }: ExceptionDeclaration): boolean {
  const [, payload] = operandsOf(parent, "makeException") ?? [];
  if (payload) return payloadType !== "" || isUnit(payload);
  return operandsOf(parent, "isException") !== undefined;
}
