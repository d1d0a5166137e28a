// What a generated block statement may use. Programs end because every cycle passes a guard: a loop
// or a recursive escape raises a counter, and a recursive procedure lowers its `fuel` parameter.
import { admits, type BlockLevel } from "@concord/block";

export interface ProcedureEntry {
  readonly kind: "proc";
  readonly name: string;
  readonly variables: number;
  /** Not counting the fuel, which comes first. */
  readonly values: number;
  /** `"passed-on"` if a call may lead back to the caller, and so must pass less than it got. */
  readonly fuel: "none" | "constant" | "passed-on";
}

/** Statements may read a `counter` or `fuel`, but only guards change them. */
export type Entry =
  { readonly kind: "var" | "counter" | "fuel" | "esc"; readonly name: string } | ProcedureEntry;

/** The usable names, innermost first. */
export type BlockScope = readonly Entry[];

export const hide = (scope: BlockScope, name: string): BlockScope =>
  scope.filter((entry) => entry.name !== name);

export const bind = (scope: BlockScope, entry: Entry): BlockScope => [
  entry,
  ...hide(scope, entry.name),
];

export const namesOf = (scope: BlockScope, ...kinds: readonly Entry["kind"][]): string[] =>
  scope.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);

/** The least level at which a jump may leave each construct on its way to an outer block. */
const leaving = { "esc-block": "multiple", block: "block", procedure: "unrestricted" } as const;

/** The scope inside a construct, before its own names are bound. */
export function inside(
  construct: keyof typeof leaving,
  level: BlockLevel,
  scope: BlockScope,
): BlockScope {
  return scope.filter(({ kind }) => {
    if (kind === "esc") return admits(level, leaving[construct]);
    return kind === "proc" || construct !== "procedure";
  });
}

export const callable = (scope: BlockScope): ProcedureEntry[] =>
  scope.filter(
    (entry): entry is ProcedureEntry =>
      entry.kind === "proc" &&
      entry.variables <= namesOf(scope, "var").length &&
      (entry.fuel !== "passed-on" || namesOf(scope, "fuel").length > 0),
  );
