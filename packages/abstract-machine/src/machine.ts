import { allFeatures, type Engine } from "@concord/core";
import { load } from "./code.ts";
import { describeStep } from "./describe-step.ts";
import { emptyEnv } from "./environment.ts";
import { top } from "./frames.ts";
import { evaluate, type Judgement, rules } from "./state.ts";
import { Machine } from "./transitions.ts";

export const machine: Engine = {
  name: "machine",
  description: "Duba and Harper's abstract machine (section 4)",
  features: allFeatures,
  rules,

  run(term, host) {
    const { observe, cover } = host;
    const running = new Machine(host);
    // No rule asks for the first judgement, and its `rule` is never read.
    let state: Judgement = evaluate("o-top", load(term), emptyEnv, top);
    for (;;) {
      host.step();
      const { trail, meta } = running.registers;
      const next = running.step(state);
      cover?.(next.rule);
      observe?.(describeStep(state, trail, meta, next));
      if (next.form === "answer") return next.answer;
      state = next;
    }
  },
};
