// Programs whose expected output holds with no Concord at hand to excuse a run.
import { isInteger, mapSubterms, type Term, type Value } from "@concord/core";
import {
  beyondTarget,
  coreOfBlock,
  defaultEngines,
  engineNamed,
  printBlock,
  standaloneText,
  type Target,
} from "@concord/harness";
import {
  examine,
  faultOf,
  type Plan,
  sourceOf,
  type Specimen,
  specimensOf,
  tidyNames,
} from "@concord/harness/search";
import { agreedOutcome } from "./agreed.ts";
import { testCase } from "./test-case.ts";

export interface Test {
  readonly text: string;
  readonly expected: string;
}

/** An endless sequence of tests, and of any programs on which the semantics disagree. */
export function* testSuite(
  plan: Plan,
  language: Target | "block",
): Generator<Test | { readonly source: string }> {
  const takesBlocks = language === "c" || language === "block";
  const specimens = specimensOf(takesBlocks ? { ...plan, generator: "block" } : plan);
  for (let index = 0; ; index++) {
    const drawn = specimens.at(index);
    const specimen = "term" in drawn ? { ...drawn, term: tidyNames(drawn.term) } : drawn;
    const examination = examine(specimen, defaultEngines);
    if (faultOf(examination)) yield { source: sourceOf(specimen) };
    const outcome = agreedOutcome(examination.results);
    if (!outcome || outcome.status === "wrong") continue;
    // Most such programs are a function whose body never runs.
    if (outcome.value === "fn" && outcome.output === "") continue;
    if (examination.results.some(({ status }) => status === "unsupported")) continue;

    if (language === "block") {
      if ("block" in specimen) yield { text: printBlock(specimen.block), expected: outcome.output };
      continue;
    }
    const test = testCase(specimen, outcome, language);
    if ("reason" in test) continue;
    const text = standaloneText(test.standalone);
    const fits = language === "c" ? fitsInWords(specimen) : !text.includes(beyondTarget);
    if (fits) yield { text, expected: test.expected };
  }
}

/** Whether every integer that a block program computes has at most 64 bits, as C's do. */
function fitsInWords(specimen: Specimen): boolean {
  let fits = true;
  function watched(original: Term): Term {
    const term = mapSubterms(original, watched);
    if (term.kind !== "operation" || term.operator.kind !== "primitive") return term;
    const { operator } = term;
    function apply(...operands: Value[]): Value {
      const result = operator.apply(...operands);
      fits &&= !isInteger(result) || BigInt.asIntN(64, BigInt(result)) === BigInt(result);
      return result;
    }
    return { ...term, operator: { ...operator, apply } };
  }
  const term = watched("block" in specimen ? coreOfBlock(specimen.block) : specimen.term);
  engineNamed("machine")!.run({ language: "sml", term });
  return fits;
}
