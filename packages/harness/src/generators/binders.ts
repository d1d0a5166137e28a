// Traversals that know which names each subterm is under.
import { core, declaredNames, freeVariables, mapSubterms, type Term } from "@concord/core";

/** For each subterm in written order, the names that the node binds around it. */
function bindersOf(term: Term): (index: number) => readonly string[] {
  switch (term.kind) {
    case "lambda":
      return () => [term.parameter];
    case "letcc":
      return () => [term.name];
    case "handle":
      return (index) => (index === 1 ? [term.name] : []);
    case "case":
      return (index) => term.arms[index - 1]?.names ?? [];
    case "let": {
      const names: string[] = [];
      const visible: number[] = [];
      for (const declaration of term.declarations) {
        if (declaration.kind === "val") visible.push(names.length);
        names.push(...declaredNames(declaration));
        if (declaration.kind === "rec")
          declaration.functions.forEach(() => visible.push(names.length));
      }
      return (index) => names.slice(0, visible[index]);
    }
    default:
      return () => [];
  }
}

/** `body[name := value]`, or `undefined` if a binder would capture a variable of `value`. */
export function substitute(body: Term, name: string, value: Term): Term | undefined {
  const free = freeVariables(value);
  let captured = false;
  function visit(term: Term, unsafe: boolean): Term {
    if (term.kind === "variable" && term.name === name) return ((captured ||= unsafe), value);
    const binders = bindersOf(term);
    let index = 0;
    return mapSubterms(term, (subterm) => {
      const bound = binders(index++);
      if (bound.includes(name)) return subterm;
      return visit(subterm, unsafe || bound.some((each) => free.has(each)));
    });
  }
  const result = visit(body, false);
  return captured ? undefined : result;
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
    const binders = bindersOf(node);
    const recursive = new Set<Term>(
      node.kind === "let"
        ? node.declarations.flatMap((d) =>
            d.kind === "rec" ? d.functions.map((f) => f.lambda) : [],
          )
        : [],
    );
    let count = 0;
    mapSubterms(node, (subterm) => {
      const index = count++;
      const scope = (): string[] => [...position.scope(), ...binders(index)];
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
    });
  }
}
