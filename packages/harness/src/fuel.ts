// How many steps a run gets when the user does not say. All of it is counted, and none of it timed,
// so a verdict is the same on every machine.
import { nodesOf, type Term } from "@concord/core";
import type { Program } from "./program.ts";
import { coreOfBlock, type Runner } from "./runner.ts";

/** What one run gets in `trace` and `shrink`, and the least that one gets in `check`. */
export const defaultFuel = 5_000_000;

/** A few seconds' worth of steps, for the engines that take more than `defaultFuel` in that time. */
const paces = new Map([
  ["cps", 100_000_000],
  ["denotational", 80_000_000],
  ["machine", 60_000_000],
  ["escape", 20_000_000],
]);

export const secondsOfFuel = ({ name }: Runner): number => paces.get(name) ?? defaultFuel;

/** The most that an engine takes for one node of a term, on average over a long run. */
const stepsForANode = 20;

/** A funcon term runs only on variants of one engine, whose steps are alike. */
const nodesInAFunconStep = 1;

/**
 * Enough for any engine to do the work that one of them did in `steps`. The largest step is a call
 * in `cps`, which may evaluate the whole of a function's body.
 */
export function fuelForTheSameWork(program: Program, steps: number): number {
  const nodes =
    "funcons" in program
      ? nodesInAFunconStep
      : largestBody("term" in program ? program.term : coreOfBlock(program.block));
  return Math.max(defaultFuel, steps * nodes * stepsForANode);
}

/** The most nodes that a program, or one function in it, has outside the functions that it holds. */
function largestBody(root: Term): number {
  let largest = 0;
  const bodies = [root];
  for (let body = bodies.pop(); body; body = bodies.pop()) {
    const nodes = [...nodesOf(body, ({ kind }) => kind !== "lambda")];
    for (const node of nodes) if (node.kind === "lambda") bodies.push(node.body);
    largest = Math.max(largest, nodes.length);
  }
  return largest;
}
