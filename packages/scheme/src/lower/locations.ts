// When a body's variables get their locations. Only a continuation that re-enters the body can tell:
// every entry shares the locations that were made before the capture.
import type { Item, Variable } from "../expression.ts";

export interface Locations {
  /** The variables that a re-entry may set again. */
  readonly shared: ReadonlySet<Variable>;
  /** The item before which each variable's location is made. */
  readonly madeAt: ReadonlyMap<Variable, number>;
}

/**
 * An `undivided` body makes all its locations first, as `letrec*` does. Racket divides internal
 * definitions into the shortest runs with no forward mention between them, and a run of one
 * definition that does not mention itself is a `let`.
 */
export function locationsOf(items: readonly Item[], undivided: boolean): Locations {
  const positions = new Map(items.map(({ variable }, index) => [variable, index]));
  const shared = new Set<Variable>();
  const madeAt = new Map<Variable, number>();
  let [start, end, mayCapture] = [0, undivided ? items.length : -1, false];
  items.forEach(({ variable, value, uses }, index) => {
    if (index > end) [start, mayCapture] = [index, false];
    for (const used of uses) end = Math.max(end, positions.get(used) ?? -1);
    mayCapture ||= value.kind !== "procedure" && value.kind !== "constant";
    if (!variable) return;
    madeAt.set(variable, start);
    const varies = value.kind !== "procedure" || variable.assigned;
    if (index <= end && mayCapture && varies) shared.add(variable);
  });
  return { shared, madeAt };
}
