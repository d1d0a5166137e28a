// The one traversal that knows the shape of each term, and the scope of each binder.
import { factsOf } from "./operators.ts";
import type { Declaration, Lambda, Term } from "./term.ts";

/** Is told of each name as it comes into scope and as it leaves, between the subterms. */
export interface Binders {
  /** Gives the binder's new name. `site` is the term or the declaration that binds it. */
  enter(name: string, site: Term | Declaration): string;
  leave(name: string): void;
}

export const unchanged: Binders = { enter: (name) => name, leave() {} };

export const declaredNames = (declaration: Declaration): string[] =>
  declaration.kind === "val" ? [declaration.name] : declaration.functions.map(({ name }) => name);

/** Rebuilds a node, visiting its subterms in written order. A `rec` function must stay a lambda. */
export function mapSubterms(term: Term, visit: (subterm: Term) => Term, binders = unchanged): Term {
  switch (term.kind) {
    case "variable":
    case "constant":
      return term;
    case "lambda": {
      const parameter = binders.enter(term.parameter, term);
      const body = visit(term.body);
      binders.leave(term.parameter);
      return { ...term, parameter, body };
    }
    case "letcc": {
      const name = binders.enter(term.name, term);
      const body = visit(term.body);
      binders.leave(term.name);
      return { ...term, name, body };
    }
    case "handle": {
      const body = visit(term.body);
      const name = binders.enter(term.name, term);
      const handler = visit(term.handler);
      binders.leave(term.name);
      return { ...term, body, name, handler };
    }
    case "case": {
      const subject = visit(term.subject);
      const arms = term.arms.map((arm) => {
        const names = arm.names.map((name) => binders.enter(name, term));
        const body = visit(arm.body);
        for (const name of arm.names) binders.leave(name);
        return { ...arm, names, body };
      });
      return { ...term, subject, arms, otherwise: term.otherwise && visit(term.otherwise) };
    }
    case "let": {
      const declarations = term.declarations.map((each) => mapDeclaration(each, visit, binders));
      const body = visit(term.body);
      for (const each of term.declarations)
        for (const name of declaredNames(each)) binders.leave(name);
      return { ...term, declarations, body };
    }
    case "apply":
      return { ...term, operator: visit(term.operator), operand: visit(term.operand) };
    case "throw":
      return { ...term, target: visit(term.target), operand: visit(term.operand) };
    case "operation":
    case "promptAt":
    case "prompt0At":
    case "handleAt":
    case "hasPrompt":
    case "abortAt":
    case "composableAt":
    case "controlAt":
    case "shiftAt":
    case "control0At":
    case "shift0At":
    case "callccAt":
    case "throwWith":
    case "dynamicWind":
    case "withBinding":
    case "bindingOf":
      return { ...term, operands: term.operands.map((operand) => visit(operand)) };
    case "if":
      return {
        ...term,
        test: visit(term.test),
        consequent: visit(term.consequent),
        alternative: visit(term.alternative),
      };
    case "prompt":
    case "reset":
    case "control":
    case "shift":
    case "abort":
    case "raise":
    case "ignore":
      return { ...term, operand: visit(term.operand) };
  }
}

function mapDeclaration(
  declaration: Declaration,
  visit: (subterm: Term) => Term,
  binders: Binders,
): Declaration {
  if (declaration.kind === "val") {
    const bound = visit(declaration.bound);
    return { ...declaration, bound, name: binders.enter(declaration.name, declaration) };
  }
  const names = declaration.functions.map(({ name }) => binders.enter(name, declaration));
  const functions = declaration.functions.map(({ lambda }, index) => ({
    name: names[index]!,
    lambda: visit(lambda) as Lambda,
  }));
  return { ...declaration, functions };
}

/** The immediate subterms, in the order in which they are written. */
export function subterms(term: Term): Term[] {
  const found: Term[] = [];
  mapSubterms(term, (subterm) => (found.push(subterm), subterm));
  return found;
}

/** Every node, each before its subterms, which are skipped unless it `opens`. It uses no host stack. */
export function* nodesOf(root: Term, opens?: (term: Term) => boolean): Generator<Term> {
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    yield term;
    if (opens?.(term) ?? true)
      for (const subterm of subterms(term).reverse()) pending.push(subterm);
  }
}

/** The nodes that may run in the term's own context: those under no lambda and no delimiter. */
export const exposedNodesOf = (root: Term): Generator<Term> =>
  nodesOf(root, (term) => term.kind !== "lambda" && !factsOf(term).delimits);

export const sizeOf = (term: Term): number => [...nodesOf(term)].length;
