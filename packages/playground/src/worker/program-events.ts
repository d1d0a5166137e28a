// Engines do not report the same control events. This picks out those of the program itself, so that
// the nth event is the same moment of the run in every pane.
import type { ControlEvent, Step } from "@concord/core";
import type { Language } from "@concord/harness";

/** Makes a filter for one run. It must see every step, in order. */
export function programEvents(language: Language): (step: Step) => ControlEvent | undefined {
  const [ofPlain, ofTagged] = [withoutEncodings(), taggedEvents()];
  let isTagged = false;
  return (step) => {
    // A program that only makes a tag still runs on the paper's rules.
    isTagged ||= step.rule.startsWith("%") && step.rule !== "%new-label";
    const event = (isTagged ? ofTagged : ofPlain)(step);
    if (language !== "block") return event;
    // In the core, entering an escape's block is a capture, and `esc` is a throw.
    return event === "resume" || event === "escape" ? "escape" : undefined;
  };
}

/**
 * The MSOS rules build `callcc` and `abort` on `control`. So `[callcc]` resumes at once what it has
 * captured, and a throw or an abort leaves its context by capturing it. Those steps are left out.
 */
function withoutEncodings(): (step: Step) => ControlEvent | undefined {
  /** The `control` of a throw has the span of the `callcc` that made its continuation. */
  const callccs = new Set<string>();
  const placeOf = ({ span }: Step): string => `${span?.start}-${span?.end}`;
  let phase: "running" | "capturing" | "re-entering" | "aborting" = "running";

  return (step) => {
    const { rule, event } = step;
    const before = phase;
    if (rule === "callcc" && event === undefined) {
      callccs.add(placeOf(step));
      phase = "capturing";
    } else if (rule === "32") phase = "aborting";
    else if (event !== undefined) phase = before === "capturing" ? "re-entering" : "running";

    if (event === "resume" && before === "re-entering") return undefined;
    if (event !== "capture" || before === "capturing") return event;
    return before === "aborting" || callccs.has(placeOf(step)) ? undefined : event;
  };
}

/** The MSOS rules for tags and winds, whose names start with `%`: the one that starts each operator. */
const startedBy = new Map<string, ControlEvent>([
  ["%capture", "capture"],
  ["%compose", "resume"],
  ["throw-to", "resume"],
  ["%abort-at", "escape"],
  ["2", "raise"],
]);

/** The abort inside `control0` is left out. A step is named for its innermost rule first. */
function taggedEvents(): (step: Step) => ControlEvent | undefined {
  let capturing = false;
  return ({ rule }) => {
    const event = startedBy.get(rule.split(", ")[0]!);
    const isPartOfCapture = capturing && event === "escape";
    capturing = rule === "%control0-at" || (capturing && !isPartOfCapture);
    return isPartOfCapture ? undefined : event;
  };
}
