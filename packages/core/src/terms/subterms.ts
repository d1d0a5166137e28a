import type { Declaration, Lambda, Term } from "./term.ts";

/** The immediate subterms, in the order in which they are written. */
export function subterms(term: Term): Term[] {
  const found: Term[] = [];
  mapSubterms(term, (subterm) => (found.push(subterm), subterm));
  return found;
}

/** Rebuilds a node, visiting its subterms in written order. A `rec` function must stay a lambda. */
export function mapSubterms(term: Term, visit: (subterm: Term) => Term): Term {
  switch (term.kind) {
    case "variable":
    case "constant":
      return term;
    case "lambda":
    case "letcc":
      return { ...term, body: visit(term.body) };
    case "apply":
      return { ...term, operator: visit(term.operator), operand: visit(term.operand) };
    case "throw":
      return { ...term, target: visit(term.target), operand: visit(term.operand) };
    case "operation":
      return { ...term, operands: term.operands.map((operand) => visit(operand)) };
    case "if":
      return {
        ...term,
        test: visit(term.test),
        consequent: visit(term.consequent),
        alternative: visit(term.alternative),
      };
    case "case":
      return {
        ...term,
        subject: visit(term.subject),
        arms: term.arms.map((arm) => ({ ...arm, body: visit(arm.body) })),
        otherwise: term.otherwise && visit(term.otherwise),
      };
    case "let":
      return {
        ...term,
        declarations: term.declarations.map((each) => mapDeclaration(each, visit)),
        body: visit(term.body),
      };
    case "handle":
      return { ...term, body: visit(term.body), handler: visit(term.handler) };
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

function mapDeclaration(declaration: Declaration, visit: (subterm: Term) => Term): Declaration {
  if (declaration.kind === "val") return { ...declaration, bound: visit(declaration.bound) };
  const functions = declaration.functions.map(({ name, lambda }) => ({
    name,
    lambda: visit(lambda) as Lambda,
  }));
  return { ...declaration, functions };
}

/** Every node of a term, each before its subterms. It uses no host stack. */
export function* nodesOf(root: Term): Generator<Term> {
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    yield term;
    for (const subterm of subterms(term).reverse()) pending.push(subterm);
  }
}

export const sizeOf = (term: Term): number => [...nodesOf(term)].length;
