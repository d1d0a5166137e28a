// Substitution, and the places in a term where another could stand.
import { core, freeVariables, mapFreeVariables, mapSubterms, type Term } from "@concord/core";

/** `body[name := value]`, or `undefined` if a binder would capture a variable of `value`. */
export function substitute(body: Term, name: string, value: Term): Term | undefined {
  const free = [...freeVariables(value)];
  let captured = false;
  const result = mapFreeVariables(body, (use, isBound) => {
    if (use.name !== name) return use;
    captured ||= free.some(isBound);
    return value;
  });
  return captured ? undefined : result;
}

/** The names bound around a subterm, innermost first. */
type Bound = { readonly name: string; readonly outer: Bound } | undefined;

function namesOf(bound: Bound): string[] {
  const names: string[] = [];
  for (; bound; bound = bound.outer) names.push(bound.name);
  return names.reverse();
}

/** A node of a term, with the means to put another in its place. */
export interface Position {
  readonly node: Term;
  /** The names bound around it, outermost first. */
  scope(): readonly string[];
  replace(replacement: Term): Term;
}

/** Breadth first, so that the largest subterms come first. */
export function* positionsOf(root: Term): Generator<Position> {
  const queue: Position[] = [{ node: root, scope: () => [], replace: (term) => term }];
  for (const position of queue) {
    yield position;
    const { node } = position;
    // The parts of an exception declaration are not terms that a program wrote.
    if (node.kind === "operation" && node.operator.name === "exceptionName") continue;
    const recursive = new Set<Term>(
      node.kind === "let"
        ? node.declarations.flatMap((d) =>
            d.kind === "rec" ? d.functions.map((f) => f.lambda) : [],
          )
        : [],
    );
    let count = 0;
    let bound: Bound;
    const visit = (subterm: Term): Term => {
      const [index, around] = [count++, bound];
      const scope = (): string[] => [...position.scope(), ...namesOf(around)];
      const replace = (replacement: Term): Term => {
        let at = 0;
        return position.replace(mapSubterms(node, (old) => (at++ === index ? replacement : old)));
      };
      // A recursive function must stay a lambda, so only its body is a position.
      if (subterm.kind === "lambda" && recursive.has(subterm)) {
        queue.push({
          node: subterm.body,
          scope: () => [...scope(), subterm.parameter],
          replace: (body) => replace(core.lambda(subterm.parameter, body)),
        });
      } else queue.push({ node: subterm, scope, replace });
      return subterm;
    };
    mapSubterms(node, visit, {
      enter: (name) => ((bound = { name, outer: bound }), name),
      leave: () => (bound = bound!.outer),
    });
  }
}
