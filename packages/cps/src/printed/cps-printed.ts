import { allFeatures, type Engine } from "@concord/core";
import { answerOf } from "../ending.ts";
import { evaluate } from "./evaluate.ts";
import { cpsProgram } from "./transform.ts";

export const cpsPrinted: Engine = {
  name: "cps-printed",
  description: "Duba and Harper's CPS transform (3.4), with all its administrative redexes",
  features: allFeatures,
  run: (term, host) => answerOf(evaluate(cpsProgram(term), host)),
};
