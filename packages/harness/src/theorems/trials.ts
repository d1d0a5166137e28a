// What the claims about core programs share: how to run a case, and when it tests anything.
import { machine } from "@concord/abstract-machine";
import { type ControlEvent, type Engine, execute, type Outcome, type Term } from "@concord/core";
import { conflict, isFinished } from "../verdict.ts";
import type { Trial } from "./theorem.ts";

const fuel = 10_000;

export const runOn = (engine: Engine, term: Term): Outcome => execute(engine, term, { fuel });

/** A claim about control says little on a run that never uses it. */
export function holdsIfRunHas(event: ControlEvent, term: Term): Trial {
  let seen = false;
  execute(machine, term, { fuel, observe: (step) => (seen ||= step.event === event) });
  return { kind: seen ? "holds" : "trivial" };
}

export function summarise({ status, value, message, output }: Outcome): string {
  const ending = status === "value" ? value! : `${status} (${value ?? message?.split("\n")[0]})`;
  return output === "" ? ending : `${ending} after printing ${JSON.stringify(output)}`;
}

export const refuted = (reason: string): Trial => ({ kind: "refuted", reason });

/** Gives nothing if both runs finish with the same answer. Each comes with what to call it. */
export function unlessSame(
  [firstName, first]: readonly [string, Outcome],
  [secondName, second]: readonly [string, Outcome],
): Trial | undefined {
  if (first.status === "crash" || second.status === "crash" || conflict(first, second)) {
    const [a, b] = [summarise(first), summarise(second)];
    return refuted(`${firstName} gives ${a}, and ${secondName} gives ${b}`);
  }
  return isFinished(first) && isFinished(second) ? undefined : { kind: "trivial" };
}

/** Gives nothing if the run finishes without going wrong. */
export function unlessSafe(engine: Engine, outcome: Outcome): Trial | undefined {
  if (outcome.status === "wrong" || outcome.status === "crash")
    return refuted(`${engine.name} gives ${summarise(outcome)}`);
  return isFinished(outcome) ? undefined : { kind: "trivial" };
}

/** The first engine's objection, preferring one that refutes. */
export function onEach(
  engines: readonly Engine[],
  object: (engine: Engine) => Trial | undefined,
): Trial | undefined {
  const objections = engines.flatMap((engine) => object(engine) ?? []);
  return objections.find(({ kind }) => kind === "refuted") ?? objections[0];
}
