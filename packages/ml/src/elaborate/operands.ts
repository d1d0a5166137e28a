// Ways to get at the operands of an operator, keeping their order of evaluation.
import { core, type Declaration, type Term, tupleTag } from "@concord/core";
import type { Operator, Site } from "./meanings.ts";

/** Evaluates the terms first, so that `build` may use each late, or twice. */
export function evaluated(
  terms: readonly Term[],
  { names, span }: Site,
  build: (values: readonly (() => Term)[]) => Term,
): Term {
  return names.within(() => {
    const declarations: Declaration[] = [];
    const values = terms.map((term) => {
      if (term.kind === "variable" || term.kind === "constant") return () => ({ ...term });
      const name = names.fresh("v");
      declarations.push(core.val(name, term));
      return () => core.variable(name, term.span);
    });
    return core.letIn(declarations, build(values), span);
  });
}

export const unaryOperator = (expand: (operand: Term, site: Site) => Term): Operator => ({
  kind: "operator",
  arity: 1,
  expand: ([operand], site) => expand(operand!, site),
});

/** An operator on `count` operands, which come as a tuple unless there is just one. */
export const tupledOperator = (
  count: number,
  expand: (operands: readonly Term[], site: Site) => Term,
): Operator =>
  unaryOperator((operand, site) => {
    const { names, span } = site;
    if (count === 1) return expand([operand], site);
    const tag = tupleTag(count);
    if (operand.kind === "operation" && operand.operator === tag) {
      return expand(operand.operands, site);
    }
    if (count === 0 && operand.kind === "constant") return expand([], site);
    return names.within(() => {
      const fields = ["a", "b", "c"].slice(0, count).map((name) => names.fresh(name));
      const parts = fields.map((name) => core.variable(name, span));
      const arm = { tag, names: fields, body: expand(parts, site) };
      return core.caseOf(operand, [arm], undefined, span);
    });
  });

/** An operator applied to fewer operands than it takes is a function of the rest. */
export function saturate(operator: Operator, operands: readonly Term[], site: Site): Term {
  if (operands.length === operator.arity) return operator.expand(operands, site);
  return evaluated(operands, site, (values) => {
    const parameter = site.names.fresh("x");
    const more = [...values.map((value) => value()), core.variable(parameter, site.span)];
    return core.lambda(parameter, saturate(operator, more, site), site.span);
  });
}
