// One engine's result, for people and as JSON.
import { outOfSteps, positionAt, type Source, type Status } from "@concord/core";
import type { Result } from "@concord/harness";
import { exitCodes } from "./bad-input.ts";
import { grouped } from "./table.ts";

const statusCodes: Readonly<Record<Status, number>> = {
  value: exitCodes.success,
  exception: exitCodes.failure,
  wrong: exitCodes.failure,
  crash: exitCodes.failure,
  unsupported: exitCodes.badInput,
  "out-of-fuel": exitCodes.inconclusive,
};

export const exitCodeOf = ({ status, exitStatus }: Result): number =>
  exitStatus === undefined ? statusCodes[status] : exitCodes.failure;

export function resultJson(result: Result, source?: Source): object {
  const { engine, status, value, exitStatus, message, output, steps, via, span } = result;
  return {
    engine,
    status,
    value,
    exitStatus,
    message,
    ...(source && span && positionAt(source.text, span.start)),
    output,
    steps,
    via,
  };
}

/** How a run ended, in a few words. The text may go on for more lines. */
export function describeEnding({ status, value, exitStatus, message }: Result): string {
  switch (status) {
    case "value":
      return exitStatus === undefined ? value! : `exit with status ${exitStatus}`;
    case "exception":
      return `uncaught exception ${value}`;
    case "out-of-fuel":
      return message === outOfSteps ? message : `stopped: ${message}`;
    case "wrong":
    case "unsupported":
    case "crash":
      return `${status}: ${message}`;
  }
}

export const fuelHint = (fuel: number): string =>
  `The bound was ${grouped(fuel)} steps. Raise it with --fuel N, or lift it with --fuel 0.`;
