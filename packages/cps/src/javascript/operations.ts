// Operations as JavaScript expressions. The commonest have their usual case written out, so that
// the host's compiler learns about each use on its own. Any other case goes to the primitive.
import {
  asString,
  consTag,
  Data,
  type Effect,
  expected,
  nilTag,
  type PrimitiveName,
  Ref,
  unit,
  type Value,
} from "@concord/core";
import type { Atom, Operate } from "../normal-form/syntax.ts";
import type { Linkage } from "./linkage.ts";

interface Use {
  readonly a: string;
  readonly b: string;
  /** A test that all the operands are small integers. */
  readonly small: () => string;
  /** The call of the primitive. */
  readonly general: () => string;
  readonly link: Linkage;
}

type Template = (use: Use) => string;

/** A result of 32 bits is exact, and `|0` turns the host's -0 into 0. */
const arithmetic =
  (operator: string): Template =>
  ({ a, b, small, general }) =>
    `${small()}&&(t=${a}${operator}${b})===(t|0)?t|0:${general()}`;

const comparison =
  (operator: string): Template =>
  ({ a, b, small, general }) =>
    `${small()}?${a}${operator}${b}:${general()}`;

/** The roundings of division differ only where something is negative. */
const remainder: Template = ({ a, b, small, general }) =>
  `${small()}&&${a}>=0&&${b}>0?${a}%${b}:${general()}`;

const quotient: Template = ({ a, b, small, general }) =>
  `${small()}&&${a}>=0&&${b}>0?(${a}-${a}%${b})/${b}:${general()}`;

const half =
  (index: number): Template =>
  ({ a, general, link }) =>
    `${a}.tag===${link.constant(consTag)}?${a}.fields[${index}]:${general()}`;

let templates: Partial<Record<PrimitiveName, Template>> | undefined;

const makeTemplates = (): NonNullable<typeof templates> => ({
  add: arithmetic("+"),
  subtract: arithmetic("-"),
  multiply: arithmetic("*"),
  rem: remainder,
  mod: remainder,
  quot: quotient,
  div: quotient,
  equal: comparison("==="),
  notEqual: comparison("!=="),
  less: comparison("<"),
  greater: comparison(">"),
  lessOrEqual: comparison("<="),
  greaterOrEqual: comparison(">="),
  numberEqual: comparison("==="),
  numberLess: comparison("<"),
  numberGreater: comparison(">"),
  numberLessOrEqual: comparison("<="),
  numberGreaterOrEqual: comparison(">="),
  not: ({ a, general }) => `typeof ${a}==="boolean"?!${a}:${general()}`,
  isTrue: ({ a }) => `${a}!==false`,
  isNull: ({ a, link }) => `${a}.tag===${link.constant(nilTag)}`,
  isPair: ({ a, link }) => `${a}.tag===${link.constant(consTag)}`,
  car: half(0),
  cdr: half(1),
});

const isSmall = (atom: Atom): boolean => atom.kind === "constant" && typeof atom.value === "number";

/** The expression may assign to the scratch variable `t`. */
export function operation(step: Operate, link: Linkage): string {
  const { operator, span } = step;
  const operands = step.operands.map((operand) => link.atom(operand));
  if (operator.kind === "tag") {
    return `new ${link.constant(Data)}(${link.constant(operator)},[${operands.join()}])`;
  }
  if (operator.kind === "effect") return effect(operator, operands, step, link);
  const general = (): string => link.fallible(span, operator.apply, operands);
  const template = (templates ??= makeTemplates())[operator.name as PrimitiveName];
  if (!template) return general();
  const small = (): string =>
    operands
      .filter((_, index) => !isSmall(step.operands[index]!))
      .map((operand) => `typeof ${operand}==="number"`)
      .join("&&") || "true";
  return template({ a: operands[0]!, b: operands[1]!, small, general, link });
}

const notARef = (value: Value): never => expected("a ref", value);

function effect({ name }: Effect, [a, b]: string[], { span }: Operate, link: Linkage): string {
  const ifRef = (then: string): string =>
    `${a} instanceof ${link.constant(Ref)}?${then}:${link.fallible(span, notARef, [a!])}`;
  switch (name) {
    case "ref":
      return `new ${link.constant(Ref)}(${a})`;
    case "deref":
      return ifRef(`${a}.contents`);
    case "assign":
      return ifRef(`(${a}.contents=${b},${link.constant(unit)})`);
    case "print":
      return `(m.print(${link.fallible(span, asString, [a!])}),${link.constant(unit)})`;
  }
}
