// The rules for tags, winds and bindings, once the operands are known.
import { asLabel, type ContextualKind, sketchValue, unit, type Value } from "@concord/core";
import { app, type Frame, top } from "./frames.ts";
import { force, type Registers } from "./jumps.ts";
import { pass, type Rule, type State, wrong } from "./state.ts";
import { bindingOf, type Delimiter, join, levelsUpTo } from "./trail.ts";
import { type Captured, isCnt, type Resumption, Thunk } from "./values.ts";

export function contextual(
  kind: ContextualKind,
  operands: Value[],
  next: Frame,
  registers: Registers,
): State {
  const [a, b, c] = operands as [Value, Value, Value];

  function delimit(onAbort: Delimiter["onAbort"]): State {
    registers.push({ kind: "delimiter", tag: asLabel(a), onAbort }, next);
    return force("o-prompt-at", b, top);
  }
  const capture = (use: Captured["use"]): Captured => registers.capture(use, asLabel(a), next);
  const received = (use: Captured["use"]): Resumption => ({ operator: b, value: capture(use) });

  switch (kind) {
    case "promptAt":
      return delimit("prompt");
    case "prompt0At":
      return delimit("prompt0");
    case "handleAt":
      return delimit({ handler: c });
    case "hasPrompt":
      return pass("o-has-prompt", levelsUpTo(asLabel(a), registers.meta) !== undefined, next);
    case "abortAt":
      return registers.jump("o-abort-at", { kind: "abort", tag: asLabel(a), value: b });

    case "composableAt":
      return pass("o-capture-at", capture("compose"), app(b, next));
    case "callccAt":
      return pass("o-capture-at", capture("cnt"), app(b, next));
    case "controlAt":
    case "shiftAt": {
      const then = received(kind === "shiftAt" ? "prompt" : "compose");
      return registers.jump("o-capture-at", { kind: "discard", tag: asLabel(a), then });
    }
    case "control0At":
    case "shift0At": {
      const value = new Thunk(received(kind === "shift0At" ? "prompt0" : "compose"));
      return registers.jump("o-capture-at", { kind: "abort", tag: asLabel(a), value });
    }
    case "throwWith":
      return throwTo("o-throw-with", a, { operator: b, value: unit }, registers);

    // The first entry is like any other: of a context that holds just the wind.
    case "dynamicWind": {
      const mark = { kind: "wind", before: a, after: c } as const;
      const context = { frame: top, trail: undefined, levels: [{ mark, next, trail: undefined }] };
      const entry = { context, at: 0, then: { operator: b, value: unit } };
      return force("o-wind", a, { kind: "before", entry, next });
    }

    case "withBinding":
      registers.trail = join({ kind: "binding", key: asLabel(a), value: b, next }, registers.trail);
      return force("o-binding", c, top);
    case "bindingOf":
      return pass(
        "o-binding-of",
        bindingOf(asLabel(a), registers.trail, registers.meta, registers.walk) ?? b,
        next,
      );
  }
}

export const throwTo = (
  rule: Rule,
  target: Value,
  then: Resumption,
  registers: Registers,
): State =>
  isCnt(target)
    ? registers.jump(rule, { kind: "throw", target, then })
    : wrong("o-thr-x", `threw to ${sketchValue(target)}, which is not a continuation`);
