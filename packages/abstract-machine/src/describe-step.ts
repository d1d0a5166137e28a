// A transition as a trace shows it: the rule, and the state that it applies to.
import {
  type ControlEvent,
  core,
  sketchTerm,
  sketchValue,
  type Span,
  type StackEntry,
  type Step,
  type StepView,
  type Term,
} from "@concord/core";
import type { Env } from "./environment.ts";
import { type Frame, knownValues, top } from "./frames.ts";
import type { Judgement, Rule, State } from "./state.ts";
import { type Meta, splitTrail, type Trail } from "./trail.ts";

const shown = { bindings: 8, frames: 24, width: 70 };

const events: Partial<Record<Rule, ControlEvent>> = {
  "o-letcc": "capture",
  "o-capture": "capture",
  "o-thr": "resume",
  "o-app-cnt": "resume",
  "o-app-control": "resume",
  "o-app-shift": "resume",
  "o-catch": "raise",
  "o-uncaught": "raise",
  "o-discard": "escape",
  "o-capture-at": "capture",
  "o-throw-with": "resume",
  "o-abort-at": "escape",
};

/** For each frame of a traced run, where in the source it was pushed. */
const origins = new WeakMap<Frame, Span | undefined>([[top, undefined]]);

export function describeStep(state: Judgement, trail: Trail, meta: Meta, next: State): Step {
  const { rule } = next;
  const span = state.form === "evaluate" ? state.code.term.span : origins.get(state.frame);
  if (next.form !== "answer" && !origins.has(next.frame)) origins.set(next.frame, span);

  const event = events[rule];
  const view = (): StepView => {
    const stack: StackEntry[] = [];
    let captured = event === "capture";
    for (const { kind, text } of entriesOf(state.frame, trail, meta)) {
      if (stack.length === shown.frames) {
        stack.push({ kind: "elided", text: "…", captured });
        break;
      }
      captured &&= kind !== "delimiter";
      // The frame of `control` or `shift` itself is not part of what it captures.
      stack.push({ kind, text, captured: captured && (rule !== "o-capture" || stack.length > 0) });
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

type Entry = Pick<StackEntry, "kind" | "text">;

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
        yield { kind: "frame", text: `binding(${sketchValue(segment.value, 24)})` };
      }
      [frame, trail] = [segment.next, others];
    } else if (meta) {
      yield meta.mark.kind === "wind"
        ? { kind: "frame", text: "wind" }
        : { kind: "delimiter", text: "prompt" };
      [frame, trail, meta] = [meta.next, meta.trail, meta.outer];
    } else return yield { kind: "delimiter", text: "top" };
  }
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
