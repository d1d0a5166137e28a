// The typed operations that generated terms use. None of them can go wrong at these types.
import type { ContextualKind, Discipline, Feature, PrimitiveName } from "@concord/core";
import { type TermType, termTypes } from "./type.ts";

const { int, bool, string, char, unit, list, arrow, cont, tag, key } = termTypes;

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

const taking = (
  parameters: TermType[],
  result: TermType,
): Pick<Signature, "result"> & { parameters: TermType[] } => ({ parameters, result });

/** `r` is the answer type of the tag. */
type Scheme = (r: TermType, a: TermType, b: TermType, c: TermType) => ReturnType<typeof taking>;

const thunk = (result: TermType): TermType => arrow(unit, result);
const delimiter: Scheme = (r) => taking([tag(r), thunk(r)], r);
const capture: Scheme = (r, a) => taking([tag(r), arrow(arrow(a, r), r)], a);

export const contextualTypes: Readonly<Record<ContextualKind, Scheme>> = {
  promptAt: delimiter,
  prompt0At: delimiter,
  handleAt: (r) => taking([tag(r), thunk(r), arrow(thunk(r), r)], r),
  hasPrompt: (r) => taking([tag(r)], bool),
  abortAt: (r, a) => taking([tag(r), thunk(r)], a),
  composableAt: (r, a) => taking([tag(r), arrow(arrow(a, r), a)], a),
  controlAt: capture,
  shiftAt: capture,
  control0At: capture,
  shift0At: capture,
  callccAt: (r, a) => taking([tag(r), arrow(cont(a), a)], a),
  throwWith: (_, a, b) => taking([cont(b), thunk(b)], a),
  dynamicWind: (_, a, b, c) => taking([thunk(b), thunk(a), thunk(c)], a),
  withBinding: (_, a, b) => taking([key(b), b, thunk(a)], a),
  bindingOf: (_, a) => taking([key(a), a], a),
};

/** What `callccAt` makes is never a function, and `throwWith` takes nothing else. */
export const fitsDiscipline = (kind: ContextualKind, continuations: Discipline = "cont"): boolean =>
  continuations === "cont" || (kind !== "callccAt" && kind !== "throwWith");
