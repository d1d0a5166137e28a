// The functions and constructors that an expression may name. A variable cannot hold a function, so
// no variable hides a function: `size size` is the size of the variable.
import {
  type Arm,
  consTag,
  core,
  nilTag,
  type PrimitiveName,
  primitiveNamed,
  type Span,
  type Tag,
  type Term,
} from "@concord/core";
import type { sml } from "@concord/ml";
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
  newTag: "newTag",
  newKey: "newKey",
  "OS.Process.exit": "exit",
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

export const written = ({ qualifiers, name }: sml.LongName): string =>
  [...qualifiers, name].join(".");

export const functionNames = (): string[] => [...Object.keys(spellings), ...Object.keys(listArms)];

export function constructorNamed(
  { qualifiers, name }: sml.LongName,
  applied: boolean,
): Tag | undefined {
  if (qualifiers.length === 0) return basisTagNamed(name);
  return tagSpelled(qualifiers.join("."), name, applied);
}

/** `true` and `false`, which are not data in the core. */
export const booleanNamed = ({ qualifiers, name }: sml.LongName): boolean | undefined =>
  qualifiers.length === 0 && (name === "true" || name === "false") ? name === "true" : undefined;

export function functionNamed(name: sml.LongName): PureFunction | undefined {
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
