import { resultJson } from "../results.ts";
import type { TraceFormat } from "./format.ts";

export const jsonFormat: TraceFormat = {
  begin: () => [],
  step: ({ step, rule, event, fields, label, stack, derivation }, place) => [
    JSON.stringify({ step, rule, event, ...place, fields, label, stack, derivation }),
  ],
  output: (output) => [JSON.stringify({ output })],
  // The output has had lines of its own.
  end: (end) => [
    JSON.stringify(
      "next" in end ? end : { result: { ...resultJson(end.result), output: undefined } },
    ),
  ],
};
