import { allFeatures, type Engine } from "@concord/core";
import { answerOf } from "./domains.ts";
import { ρ0 } from "./environment.ts";
import { meaningOf } from "./meaning.ts";
import { κ0 } from "./trail.ts";

export const denotational: Engine = {
  name: "denotational",
  description: "Duba and Harper's continuation semantics (sections 3.2 and 3.5)",
  features: allFeatures,
  run: (term, host) => answerOf(meaningOf(term, host)(ρ0, κ0), host),
};
