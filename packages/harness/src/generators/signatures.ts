// The typed operations that generated terms use. None of them can go wrong at these types.
import type { Feature, PrimitiveName } from "@concord/core";
import { type TermType, termTypes } from "./type.ts";

const { int, bool, string, char, list, arrow, cont } = termTypes;

export interface Signature {
  readonly name: PrimitiveName;
  /** A `"divisor"` is an integer literal other than zero. */
  readonly parameters: readonly (TermType | "divisor")[];
  readonly result: TermType;
  readonly weight: number;
  readonly feature: Feature | undefined;
}

const group = (
  names: readonly PrimitiveName[],
  parameters: Signature["parameters"],
  result: TermType,
  weight: number,
  feature?: Feature,
): Signature[] => names.map((name) => ({ name, parameters, result, weight, feature }));

export const signatures: readonly Signature[] = [
  ...group(["add", "subtract"], [int, int], int, 24),
  ...group(["multiply"], [int, int], int, 8),
  ...group(["div", "mod", "quot", "rem"], [int, "divisor"], int, 1),
  ...group(["negate", "abs"], [int], int, 1),
  ...group(["less", "equal"], [int, int], bool, 6),
  ...group(["greater", "lessOrEqual", "greaterOrEqual", "notEqual"], [int, int], bool, 1),
  ...group(["not"], [bool], bool, 2),
  ...group(["concat"], [string, string], string, 8, "text"),
  ...group(["intToString"], [int], string, 8),
  ...group(["str"], [char], string, 2, "text"),
  ...group(["implode"], [list(char)], string, 1, "text"),
  ...group(["explode"], [string], list(char), 1, "text"),
  ...group(["size"], [string], int, 2, "text"),
  ...group(["ord"], [char], int, 1, "text"),
];

/** What a generated exception may carry. A core term holds its payload's type only as text. */
export const payloadTypes: readonly TermType[] = [int, bool, arrow(int, int), cont(int)];
