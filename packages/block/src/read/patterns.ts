// Matching without functions or exceptions, which a block expression cannot have. Flat rules become
// one `case`. Otherwise each rule first tests the value, and then takes it apart.
import {
  compareLabels,
  consTag,
  core,
  limits,
  nilTag,
  recordTag,
  refuse,
  refuseNesting,
  type Span,
  type Tag,
  type Term,
  tupleTag,
  type Value,
} from "@concord/core";
import { checkDistinct, type sml } from "@concord/ml";
import { booleanNamed, constructorNamed, written } from "./basis.ts";

/** `_` is a variable here. */
type Shape =
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "data"; readonly tag: Tag; readonly fields: readonly Shape[] }
  | { readonly kind: "all"; readonly shapes: readonly Shape[] }
  | { readonly kind: "field"; readonly label: string; readonly shape: Shape };

export interface Pattern {
  readonly shape: Shape;
  readonly variables: readonly string[];
}

export interface Rule extends Pattern {
  readonly body: Term;
}

export function patternOf(root: sml.Pattern): Pattern {
  const variables: sml.Name[] = [];
  const variable = (name: sml.Name): Shape => (
    variables.push(name),
    { kind: "variable", name: name.name }
  );

  function visit(pattern: sml.Pattern, depth: number): Shape {
    if (depth > limits.nesting) refuseNesting(pattern.span);
    const inner = (part: sml.Pattern): Shape => visit(part, depth + 1);
    const data = (tag: Tag, fields: readonly sml.Pattern[]): Shape => ({
      kind: "data",
      tag,
      fields: fields.map(inner),
    });
    switch (pattern.kind) {
      case "wildcard":
        return { kind: "variable", name: "_" };
      case "constant":
        return pattern;
      case "identifier": {
        const value = booleanNamed(pattern);
        if (value !== undefined) return { kind: "constant", value };
        const tag = constructorNamed(pattern, false);
        if (!tag && pattern.qualifiers.length === 0) return variable(pattern);
        return tag?.arity === 0 ? data(tag, []) : refuseConstructor(pattern, tag);
      }
      case "construct": {
        const { name, operand } = pattern;
        const tag = constructorNamed(name, true);
        const fields = tag?.arity !== 1 && operand.kind === "tuple" ? operand.elements : [operand];
        const fits = tag?.arity === fields.length && tag.arity > 0;
        return fits ? data(tag, fields) : refuseConstructor(name, tag);
      }
      case "tuple":
        return data(tupleTag(pattern.elements.length), pattern.elements);
      case "list": {
        const heads = pattern.elements.map((each, index) => visit(each, depth + index + 1));
        return heads.reduceRight(
          (tail, head) => ({ kind: "data", tag: consTag, fields: [head, tail] }),
          pattern.tail ? visit(pattern.tail, depth + heads.length) : data(nilTag, []),
        );
      }
      case "record": {
        const rows = pattern.fields.toSorted((a, b) => compareLabels(a.label, b.label));
        const [labels, contents] = [rows.map((row) => row.label), rows.map((row) => row.content)];
        if (!pattern.flexible) return data(recordTag(labels), contents);
        const shapes = rows.map(({ label, content }): Shape => ({
          kind: "field",
          label,
          shape: inner(content),
        }));
        return { kind: "all", shapes };
      }
      case "as":
        return { kind: "all", shapes: [variable(pattern.name), inner(pattern.pattern)] };
      case "typed":
        return inner(pattern.pattern);
      case "or":
        return refuse(pattern.span, "a block expression cannot have an or-pattern", {
          hint: "give each alternative a rule of its own",
        });
    }
  }

  const shape = visit(root, 0);
  checkDistinct(variables, "variable");
  return { shape, variables: variables.map(({ name }) => name) };
}

function refuseConstructor(name: sml.LongName, tag: Tag | undefined): never {
  if (!tag) refuse(name.span, `\`${written(name)}\` is not a constructor`);
  refuse(name.span, `\`${written(name)}\` has ${tag.arity} field${tag.arity === 1 ? "" : "s"}`);
}

/** No program can spell these. Those of one depth are never needed at the same time. */
const partNames = (fields: readonly Shape[], depth: number): string[] =>
  fields.map((_, index) => `part ${depth} ${index}`);

const [yes, no] = [core.constant(true), core.constant(false)];

const conjunction = (tests: readonly Term[]): Term =>
  tests.reduceRight(
    (rest, test) => (test === yes ? rest : rest === yes ? test : core.ifThenElse(test, rest, no)),
    yes,
  );

function fits(shape: Shape, value: Term, depth: number): Term {
  switch (shape.kind) {
    case "variable":
      return yes;
    case "constant":
      return core.primitive("equal", [value, core.constant(shape.value)]);
    case "data": {
      const names = partNames(shape.fields, depth);
      const tests = shape.fields.map((field, at) =>
        fits(field, core.variable(names[at]!), depth + 1),
      );
      return core.caseOf(value, [{ tag: shape.tag, names, body: conjunction(tests) }], no);
    }
    case "all":
      return conjunction(shape.shapes.map((each) => fits(each, value, depth)));
    case "field":
      return fits(shape.shape, core.select(shape.label, value), depth);
  }
}

/** `body`, with the variables of a shape that `value` fits. */
function unpack(shape: Shape, value: Term, body: Term, depth: number): Term {
  switch (shape.kind) {
    case "variable":
      return shape.name === "_" ? body : core.letIn([core.val(shape.name, value)], body);
    case "constant":
      return body;
    case "data": {
      const parts = partNames(shape.fields, depth);
      const names = shape.fields.map((field, at) => nameOf(field) ?? parts[at]!);
      const inner = shape.fields.reduceRight(
        (rest, field, at) =>
          nameOf(field) ? rest : unpack(field, core.variable(parts[at]!), rest, depth + 1),
        body,
      );
      return core.caseOf(value, [{ tag: shape.tag, names, body: inner }]);
    }
    case "all":
      return shape.shapes.reduceRight((rest, each) => unpack(each, value, rest, depth), body);
    case "field":
      return unpack(shape.shape, core.select(shape.label, value), body, depth);
  }
}

export const nameOf = (shape: Shape): string | undefined =>
  shape.kind === "variable" ? shape.name : undefined;

/** Takes the first rule that fits, and goes wrong if none does. */
export function match(subject: Term, rules: readonly Rule[], span: Span): Term {
  const last = rules.at(-1)!;
  const otherwise = rules.length > 1 && nameOf(last.shape) === "_" ? last.body : undefined;
  const others = otherwise ? rules.slice(0, -1) : rules;
  const arms = others.flatMap(({ shape, body }) =>
    shape.kind === "data" && shape.fields.every(nameOf)
      ? [{ tag: shape.tag, names: shape.fields.map((field) => nameOf(field)!), body }]
      : [],
  );
  if (arms.length === others.length) return core.caseOf(subject, arms, otherwise, span);

  const value = core.variable("the subject");
  const chain = others.reduceRight<Term>(
    (rest, { shape, body }) =>
      core.ifThenElse(fits(shape, value, 0), unpack(shape, value, body, 0), rest, span),
    otherwise ?? core.caseOf(value, [], undefined, span),
  );
  return core.letIn([core.val(value.name, subject)], chain, span);
}
