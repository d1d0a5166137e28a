// From core terms to block programs. A procedure is no value, and two cannot call each other unless
// one is inside the other. So the program's code is one statement that picks a part of itself by a
// label. A driver runs it, and carries out the control operators for it.
import { type Answer, type ControlEvent, core, type Data, type Term } from "@concord/core";
import type { BlockExpression, BlockProgram, Statement } from "../syntax.ts";
import { dispatch, field, type Labelled, primitive } from "./build.ts";
import { empty, segments } from "./context.ts";
import { escaping, jumpFree, type Linkage } from "./linkage.ts";
import type { Await, Body, LoweredFunction } from "./lowered.ts";
import { Lowering } from "./lowering.ts";
import {
  answer,
  arg,
  ask,
  env,
  firstCodeLabel,
  frames,
  isBasic,
  labelOf,
  noFrames,
  pc,
  request,
  requestOf,
  type Routine,
  routineLabel,
  store,
} from "./registers.ts";
import { basicDriver, type Driver, raisedTag } from "./routines.ts";
import { taggedDriver } from "./tagged-routines.ts";
import { type Frame, type Labels, Writer } from "./writer.ts";

function placesIn(names: readonly string[], first: number): Map<string, BlockExpression> {
  const places = new Map<string, BlockExpression>();
  names.forEach((name, index) => places.set(name, field(first + index, env)));
  return places;
}

class Program implements Labels {
  readonly requested = new Set<Routine>(["return"]);
  private readonly frames = new Map<Await, Frame>();
  /** In the order of their labels. Writing one may add others. */
  private readonly pieces: (() => Statement[])[];

  constructor(
    readonly linkage: Linkage,
    functions: readonly LoweredFunction[],
  ) {
    this.pieces = functions.map(({ parameter, captured, self, body }) => () => {
      const places = placesIn(captured, 0).set(parameter, arg);
      return new Writer(this, places, "function", self).write(body);
    });
  }

  routine(routine: Routine): BlockExpression {
    this.requested.add(routine);
    return labelOf(routine);
  }

  frame(step: Await, body: Body, index: number, findLive: () => string[]): Frame {
    const known = this.frames.get(step);
    if (known) return known;
    const frame = { label: core.constant(firstCodeLabel + this.pieces.length), live: findLive() };
    this.frames.set(step, frame);
    this.pieces.push(() => {
      const places = placesIn(frame.live, 2).set(step.name, arg);
      return new Writer(this, places, "frame").write(body, index + 1);
    });
    return frame;
  }

  /** Whether the code that has been written has no tags, winds or bindings. */
  isBasic(): boolean {
    return [...this.requested].every(isBasic);
  }

  /** Runs the code labelled `pc`. A continuation that is a function has a routine's label. */
  code(): Statement {
    const handOver = (routine: Routine, event?: ControlEvent): Labelled => ({
      label: routineLabel(routine),
      code: [ask({ pc, env, arg }, frames, undefined, event), this.linkage.leave()],
    });
    const choices = [handOver("throw", "resume")];
    for (const [index, write] of this.pieces.entries()) {
      choices.push({ label: firstCodeLabel + index, code: write() });
    }
    // Lower labels resume nothing. They are those of the driver's thunks and frames: with no calls to
    // return from, the loop runs on into the last frame.
    if (!this.linkage.call || !this.isBasic()) choices.unshift(handOver("return"));
    return dispatch(pc, choices);
  }
}

function translate(term: Term, linkage: Linkage): BlockProgram {
  const lowering = new Lowering();
  const main = lowering.code("_", term);
  const program = new Program(linkage, lowering.functions);
  const code = program.code();
  const { variables, uses, serve }: Driver = program.isBasic() ? basicDriver : taggedDriver;
  const needed = new Set([...program.requested].flatMap((each) => [each, ...(uses[each] ?? [])]));
  const body = linkage.driver(code, serve([...needed]));
  // The variables are a procedure's parameters because a list of those is flat, and blocks nest.
  const initial = [
    [store, primitive("emptyStore", core.unit)],
    [request, requestOf({ pc: main.label, env: core.unit, arg: core.unit }, noFrames)],
    [segments, empty],
    ...variables,
    ...linkage.variables.map((variable) => [variable, core.unit] as const),
  ] as const;
  const driver = { name: "driver" };
  return {
    header: [{ kind: "var", id: answer, value: core.unit }],
    body: {
      kind: "block",
      declaration: {
        kind: "proc",
        id: driver,
        variables: [answer],
        values: initial.map(([variable]) => variable),
        body,
      },
      body: {
        kind: "call",
        procedure: driver,
        variables: [answer],
        values: initial.map(([, value]) => value),
      },
    },
  };
}

/**
 * A block program that does what `term` does, and ends with `Returned v` or `Raised v` in its one
 * header variable. Calls are procedure calls, and control operators escape from them.
 */
export const coreToBlock = (term: Term): BlockProgram => translate(term, escaping);

/** The same with no `esc`, for the definitions that cannot escape from a procedure. */
export const coreToJumpFreeBlock = (term: Term): BlockProgram => translate(term, jumpFree);

/** How a term ended, given how its translation did. */
export function decodeAnswer(ended: Answer): Answer {
  if (ended.status !== "value") return ended;
  const { tag, fields } = (ended.value as Data).fields[0] as Data;
  return { status: tag === raisedTag ? "exception" : "value", value: fields[0]! };
}
