// Operations as JavaScript expressions. The commonest have their usual case written out, so that
// the host's compiler learns about each use on its own. Any other case goes to the primitive.
import {
  asString,
  consTag,
  Data,
  expected,
  nilTag,
  type PrimitiveName,
  Ref,
  unit,
  type Value,
} from "@concord/core";
import type { Atom, Operate } from "../normal-form/syntax.ts";
import type { Linkage } from "./linkage.ts";
import type { Statements } from "./statements.ts";

interface Use {
  readonly a: string;
  readonly b: string;
  /** A test that all the operands are small integers. */
  readonly small: string;
  /** The call of the primitive. */
  readonly general: () => string;
  readonly link: Linkage;
}

type Template = (use: Use) => string;

/** A result of 32 bits is exact. Only a product can be the host's -0, which `| 0` turns into 0. */
const arithmetic =
  (operator: string): Template =>
  ({ a, b, small, general }) => {
    const exact = `${a} ${operator} ${b}`;
    const result = operator === "*" ? `${exact} | 0` : exact;
    return `${small} && ${exact} === (${exact} | 0) ? ${result} : ${general()}`;
  };

const comparison =
  (operator: string): Template =>
  ({ a, b, small, general }) =>
    `${small} ? ${a} ${operator} ${b} : ${general()}`;

/** The roundings of division differ only where something is negative. */
const remainder: Template = ({ a, b, small, general }) =>
  `${small} && ${a} >= 0 && ${b} > 0 ? ${a} % ${b} : ${general()}`;

const quotient: Template = ({ a, b, small, general }) =>
  `${small} && ${a} >= 0 && ${b} > 0 ? (${a} - ${a} % ${b}) / ${b} : ${general()}`;

const half =
  (index: number): Template =>
  ({ a, general, link }) =>
    `${a}.tag === ${link.constant(consTag)} ? ${a}.fields[${index}] : ${general()}`;

const templates: Partial<Record<PrimitiveName, Template>> = {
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
  not: ({ a, general }) => `typeof ${a} === "boolean" ? !${a} : ${general()}`,
  areNumbers: ({ small, general }) => `${small} || ${general()}`,
  isTrue: ({ a }) => `${a} !== false`,
  isNull: ({ a, link }) => `${a}.tag === ${link.constant(nilTag)}`,
  isPair: ({ a, link }) => `${a}.tag === ${link.constant(consTag)}`,
  car: half(0),
  cdr: half(1),
};

const isSmall = (atom: Atom): boolean => atom.kind === "constant" && typeof atom.value === "number";

const notARef = (value: Value): never => expected("a ref", value);

/** Writes any statements that must come first, and gives the expression for the result. */
export function operation(step: Operate, link: Linkage, out: Statements): string {
  const { operator, span } = step;
  const operands = link.atoms(step.operands);
  const [a = "", b = ""] = operands;
  const all = operands.join(", ");
  if (operator.kind === "tag")
    return `new ${link.constant(Data)}(${link.constant(operator)}, [${all}])`;
  if (operator.kind === "primitive") {
    const template = templates[operator.name as PrimitiveName];
    if (!template) {
      out.line(link.place(span));
      return `${link.constant(operator.apply)}(${all})`;
    }
    const unknown = operands.filter((_, index) => !isSmall(step.operands[index]!));
    const small = unknown.map((each) => `typeof ${each} === "number"`).join(" && ") || "true";
    return template({ a, b, small, general: () => link.fallible(span, operator.apply, all), link });
  }
  const checkRef = (): void =>
    out.line(`if (!(${a} instanceof ${link.constant(Ref)})) ${link.fallible(span, notARef, a)};`);
  switch (operator.name) {
    case "ref":
      return `new ${link.constant(Ref)}(${a})`;
    case "deref":
      checkRef();
      return `${a}.contents`;
    case "assign":
      checkRef();
      out.line(`${a}.contents = ${b};`);
      return link.constant(unit);
    case "print":
      out.line(`runtime.print(${link.fallible(span, asString, a)});`);
      return link.constant(unit);
  }
}
