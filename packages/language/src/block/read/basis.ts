// The functions and constructors that an expression may name. A variable cannot hold a function, so
// no variable hides a function: `size size` is the size of the variable.
import * as core from "../../core/build.ts";
import type { Arm, Term } from "../../core/term.ts";
import { type PrimitiveName, primitiveNamed } from "../../primitives/index.ts";
import type { LongName } from "../../sml/syntax.ts";
import type { Span } from "../../source/source.ts";
import { consTag, nilTag, type Tag } from "../../value/tag.ts";
import { basisTagNamed, tagSpelled } from "../spelling.ts";

export interface PureFunction {
  readonly arity: number;
  readonly apply: (operands: readonly Term[], span: Span) => Term;
}

const spellings: Readonly<Record<string, PrimitiveName>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "~": "negate",
  "^": "concat",
  "=": "equal",
  "<>": "notEqual",
  "<": "less",
  ">": "greater",
  "<=": "lessOrEqual",
  ">=": "greaterOrEqual",
  div: "div",
  mod: "mod",
  abs: "abs",
  not: "not",
  size: "size",
  substring: "substring",
  explode: "explode",
  implode: "implode",
  str: "str",
  ord: "ord",
  chr: "chr",
  "Int.quot": "quot",
  "Int.rem": "rem",
  "Int.toString": "intToString",
  "Vector.fromList": "vectorOfList",
  "Vector.length": "vectorSize",
  "String.size": "size",
  "String.sub": "charAt",
  "String.substring": "substring",
  "String.toString": "escapeString",
};

const ofCons = (body: Term): Arm => ({ tag: consTag, names: ["head", "tail"], body });

const listArms = {
  hd: () => [ofCons(core.variable("head"))],
  tl: () => [ofCons(core.variable("tail"))],
  null: () => [{ tag: nilTag, names: [], body: core.constant(true) }, ofCons(core.constant(false))],
};

export const written = ({ qualifiers, name }: LongName): string => [...qualifiers, name].join(".");

export const functionNames = (): string[] => [...Object.keys(spellings), ...Object.keys(listArms)];

export function constructorNamed(
  { qualifiers, name }: LongName,
  applied: boolean,
): Tag | undefined {
  if (qualifiers.length === 0) return basisTagNamed(name);
  return tagSpelled(qualifiers.join("."), name, applied);
}

/** `true` and `false`, which are not data in the core. */
export const booleanNamed = ({ qualifiers, name }: LongName): boolean | undefined =>
  qualifiers.length === 0 && (name === "true" || name === "false") ? name === "true" : undefined;

export function functionNamed(name: LongName): PureFunction | undefined {
  const text = written(name);
  if (Object.hasOwn(listArms, text)) {
    const arms = listArms[text as keyof typeof listArms]();
    return { arity: 1, apply: ([list], span) => core.caseOf(list!, arms, undefined, span) };
  }
  const own = Object.hasOwn(spellings, text) ? spellings[text] : /^Primitive\.(.*)/.exec(text)?.[1];
  const operator = own === undefined ? constructorNamed(name, true) : primitiveNamed(own);
  if (!operator || (operator.kind === "tag" && operator.arity === 0)) return undefined;
  return {
    arity: operator.arity,
    apply: (operands, span) => core.operation(operator, operands, span),
  };
}
