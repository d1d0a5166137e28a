// A sketch prints only as much of a term as could show: the rest is cut off before printing.
import { variable } from "../terms/build.ts";
import { recurse } from "../terms/recursion.ts";
import { mapSubterms, nodesOf } from "../terms/subterms.ts";
import type { Declaration, Term } from "../terms/term.ts";
import { sketchValue } from "../value/show-value.ts";
import { tupleTag } from "../value/tag.ts";
import { Data } from "../value/value.ts";
import { expression } from "./expression.ts";
import { group, render } from "./layout.ts";
import type { Names } from "./names.ts";
import { basisOperation, call } from "./operations.ts";
import { resolveNames } from "./resolve-names.ts";
import { exceptionMatchOf, isUnit, operandsOf, variableOf } from "./shapes.ts";
import { plainStyle } from "./style.ts";

/** The start of a term, on one line of at most `width` characters, with its own names. */
export function sketchTerm(root: Term, width = 60): string {
  const exceptions = new Map<string, string>();
  const pruned = prune(root, width);
  for (const node of nodesOf(pruned)) noteException(node, exceptions);
  const { term, binders } = resolveNames(pruned);
  const names: Names = {
    variable: (key) => binders.get(key)!.name,
    fresh: () => "_",
    uses: (key) => binders.get(key)!.uses,
    tag: (tag) => tag.name,
    exception(key) {
      const { name, free, exception } = binders.get(key)!;
      const payloadType = free ? exceptions.get(name) : undefined;
      return payloadType === undefined ? exception : { label: name, payloadType };
    },
  };
  const { doc } = recurse(
    expression(term, {
      ...plainStyle(names),
      primitive: (node, operands) =>
        basisOperation(node, operands) ?? call(node.operator.name, operands),
    }),
  );
  const text = render(group(doc), Infinity).replace(/[\r\n]/g, " ");
  return text.length <= width ? text : `${text.slice(0, width - 1)}…`;
}

function prune(root: Term, width: number): Term {
  // Some nodes print as nothing, but there are more characters than nodes in every few.
  let nodes = Math.min(width, 500) + 8;
  const first = <Item>(items: readonly Item[]): readonly Item[] => items.slice(0, nodes + 1);
  const shorter = (each: Declaration): Declaration =>
    each.kind === "rec" ? { ...each, functions: first(each.functions) } : each;

  function visit(term: Term): Term {
    if (nodes-- <= 0) {
      nodes = 0;
      return term.kind === "lambda" ? { ...term, body: variable("…") } : variable("…");
    }
    return term.kind === "constant"
      ? sketchConstant(term, width)
      : mapSubterms(narrower(term), visit);
  }

  /** Only these kinds can have any number of subterms. */
  function narrower(term: Term): Term {
    if (term.kind === "let")
      return { ...term, declarations: first(term.declarations).map(shorter) };
    if (term.kind === "case") return { ...term, arms: first(term.arms) };
    if (term.kind !== "operation" || term.operands.length <= nodes + 3) return term;
    return { ...term, operator: tupleTag(nodes + 3), operands: term.operands.slice(0, nodes + 3) };
  }

  return visit(root);
}

function sketchConstant(term: Term & { kind: "constant" }, width: number): Term {
  const { value } = term;
  if (typeof value === "string") return { ...term, value: value.slice(0, width) };
  if (!(value instanceof Data) || value.fields.length === 0) return term;
  const text = sketchValue(value, width);
  return variable(/^[[({]/.test(text) ? text : `(${text})`);
}

/** An exception declared outside the sketch is known by its uses, and so is its having a payload. */
function noteException(term: Term, exceptions: Map<string, string>): void {
  const [made, payload] = operandsOf(term, "makeException") ?? [];
  const name = variableOf(made);
  if (name !== undefined) exceptions.set(name, isUnit(payload!) ? "" : "_");
  const test = exceptionMatchOf(term);
  if (test && !exceptions.get(test.name))
    exceptions.set(test.name, test.payload === undefined ? "" : "_");
}
