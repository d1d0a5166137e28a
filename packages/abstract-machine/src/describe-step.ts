// A transition as a trace shows it: the rule, and the state that it applies to.
import {
  type ControlEvent,
  core,
  defaultTag,
  factsOf,
  sketchTerm,
  sketchValue,
  type Span,
  type StackEntry,
  type Step,
  type StepView,
  type Term,
  type Value,
} from "@concord/core";
import type { Env } from "./environment.ts";
import { type Frame, knownValues, top } from "./frames.ts";
import type { Judgement, State } from "./state.ts";
import { type Level, type Meta, splitTrail, type Trail } from "./trail.ts";
import { Captured } from "./values.ts";

const shown = { bindings: 8, frames: 24, width: 70 };

/** A step's event, and if it is a capture, its tag. A jump is an event as it starts, before any wind. */
function eventOf(state: Judgement): { event?: ControlEvent; tag?: Value } {
  const capture = { event: "capture", tag: defaultTag } as const;
  if (state.form === "evaluate") return state.code.kind === "letcc" ? capture : {};
  const { frame, value } = state;
  if (frame.kind === "control" || frame.kind === "shift") return capture;
  if (frame.kind === "raise") return { event: "raise" };
  if (frame.kind === "abort") return { event: "escape" };
  if (frame.kind === "thr" || (frame.kind === "app" && frame.operator instanceof Captured))
    return { event: "resume" };
  if (frame.kind !== "operate" || frame.code.kind !== "contextual") return {};
  const { captures, discards } = factsOf(frame.code.term);
  if (captures) return { event: "capture", tag: knownValues(frame.known)[0] ?? value };
  return discards ? { event: frame.code.operator === "throwWith" ? "resume" : "escape" } : {};
}

/** For each frame of a traced run, where in the source it was pushed. */
const origins = new WeakMap<Frame, Span | undefined>([[top, undefined]]);

export function describeStep(state: Judgement, trail: Trail, meta: Meta, next: State): Step {
  const { rule } = next;
  const span = state.form === "evaluate" ? state.code.term.span : origins.get(state.frame);
  if (next.form !== "answer" && !origins.has(next.frame)) origins.set(next.frame, span);

  const failed = next.form === "answer" && next.answer.status === "wrong";
  const { event, tag } = failed ? {} : eventOf(state);
  const view = (): StepView => {
    const stack: StackEntry[] = [];
    let captured = event === "capture";
    for (const { kind, text, delimits } of entriesOf(state.frame, trail, meta)) {
      if (stack.length === shown.frames) {
        stack.push({ kind: "elided", text: "…", captured });
        break;
      }
      captured &&= delimits !== tag;
      // The frame of the operator itself is not part of what it captures.
      stack.push({ kind, text, captured: captured && (rule === "o-letcc" || stack.length > 0) });
    }
    const fields =
      state.form === "pass"
        ? [{ name: "value", text: sketchValue(state.value, shown.width) }]
        : [
            { name: "control", text: sketchTerm(state.code.term, shown.width) },
            { name: "environment", text: describeEnv(state.env) },
          ];
    return { fields, stack };
  };
  return { rule, event, view, span };
}

function describeEnv(env: Env): string {
  const visible = new Map<string, string>();
  for (; env.depth > 0 && visible.size < shown.bindings; env = env.outer) {
    if (env.name === "_" || visible.has(env.name)) continue;
    visible.set(env.name, `${env.name} = ${sketchValue(env.value, 24)}`);
  }
  return `{${[...visible.values(), ...(env.depth > 0 ? ["…"] : [])].join(", ")}}`;
}

type Entry = Pick<StackEntry, "kind" | "text"> & { readonly delimits?: symbol };

function* entriesOf(first: Frame, trail: Trail, meta: Meta): Generator<Entry, void, void> {
  for (let frame: Frame | undefined = first; ;) {
    for (; frame && frame.kind !== "top"; frame = "next" in frame ? frame.next : undefined) {
      yield { kind: "frame", text: describeFrame(frame) };
    }
    if (trail) {
      const [segment, others] = splitTrail(trail);
      if (segment.kind === "handler") {
        const { name, handler } = segment.code;
        yield { kind: "handler", text: `handle ${name} => ${sketch(handler.term)}` };
      } else if (segment.kind === "binding") {
        yield { kind: "binding", text: `binding(${sketchValue(segment.value, 24)})` };
      }
      [frame, trail] = [segment.next, others];
    } else if (meta) {
      yield describeMark(meta.mark);
      [frame, trail, meta] = [meta.next, meta.trail, meta.outer];
    } else return yield { kind: "delimiter", text: "top", delimits: defaultTag };
  }
}

function describeMark(mark: Level["mark"]): Entry {
  if (mark.kind === "wind") return { kind: "wind", text: "wind" };
  const { tag, onAbort } = mark;
  const name = typeof onAbort === "string" ? onAbort : "handle";
  const text = tag === defaultTag && name !== "handle" ? name : `${name}At ${sketchValue(tag, 24)}`;
  return { kind: "delimiter", text, delimits: tag };
}

const hole = core.variable("□");
const sketch = (term: Term): string => sketchTerm(term, 40);

function describeFrame(frame: Frame): string {
  switch (frame.kind) {
    case "farg":
    case "targ":
      return `${frame.kind}(${sketch(frame.argument.term)})`;
    case "app":
      return `app(${sketchValue(frame.operator, 40)})`;
    case "thr":
      return `thr(${sketchValue(frame.target, 40)})`;
    case "operand":
    case "operate": {
      const before = knownValues(frame.known).map((value) => core.variable(sketchValue(value, 16)));
      const after = frame.code.operands.slice(before.length + 1).map(({ term }) => term);
      return sketch({ ...frame.code.term, operands: [...before, hole, ...after] } as Term);
    }
    case "branch":
      return sketch(core.ifThenElse(hole, frame.code.consequent.term, frame.code.alternative.term));
    case "match":
      return sketch({ ...frame.code.term, subject: hole } as Term);
    case "bind":
      return frame.code.name === "_" ? "(□; …)" : `let val ${frame.code.name} = □ in … end`;
    case "top":
    case "control":
    case "shift":
    case "raise":
    case "abort":
    case "before":
    case "after":
    case "retry":
      return `${frame.kind} □`;
  }
}
