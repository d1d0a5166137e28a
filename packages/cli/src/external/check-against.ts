// What `check --against` adds to the check of one program.
import { renderDiagnostic } from "@concord/core";
import { engineNamed, type Program, type Report, type Verdict } from "@concord/harness";
import { runOptions } from "../run-options.ts";
import type { Input } from "../sources.ts";
import { colour } from "../terminal.ts";
import { type Agreed, agreedOutcome } from "./agreed.ts";
import { type AgainstOptions, type Implementation, openImplementation } from "./implementation.ts";
import { isFailed, judge, type Trial } from "./judge.ts";
import { presets } from "./presets.ts";
import { renderTrial, trialJson } from "./render-trial.ts";
import { type Judgement, runCases } from "./run-cases.ts";
import { programSize, shrinkAgainst } from "./shrink-against.ts";
import { asWritten } from "./test-case.ts";

export interface Comparison {
  /** That of the whole check: the engines' and the implementation's together. */
  readonly verdict: Verdict;
  /** To print after the engines' report. */
  readonly lines: readonly string[];
  readonly json: object;
}

type Compare = (input: Input, program: Program, report: Report) => Promise<Comparison>;

/** A larger program is reported as it is. */
const largestToShrink = 5000;
const secondsToShrink = 30;

const colours = { agree: colour.green, disagree: colour.red, inconclusive: colour.yellow };

/** With no `--lang`, a command is given each program in that program's own language. */
export async function checkAgainst(
  options: AgainstOptions & { against: string },
): Promise<Compare> {
  const isSettled = presets.has(options.against) || options.lang !== undefined;
  const only = isSettled ? await openImplementation(options) : undefined;
  const opened = new Map<string, Promise<Implementation>>();
  function implementationFor(lang: string): Promise<Implementation> {
    if (!opened.has(lang)) opened.set(lang, openImplementation({ ...options, lang }));
    return opened.get(lang)!;
  }

  return async (input, program, report) => {
    const implementation = only ?? (await implementationFor(program.language));
    const outcome = agreedOutcome(report.results);
    const trial = outcome
      ? await trialOf(implementation, input, { program, outcome })
      : ({ verdict: "inconclusive", reason: "the engines gave no one answer" } as const);
    const [headline, ...details] = renderTrial(implementation, trial);
    const refusal = "refusal" in trial && trial.refusal;
    const smaller = "program" in trial ? await shrunk(implementation, trial) : undefined;
    return {
      verdict: outcome ? trial.verdict : report.verdict,
      lines: [
        ...(refusal ? [renderDiagnostic(input, refusal)] : []),
        `${colours[trial.verdict](trial.verdict)}: ${headline}`,
        ...details,
        ...(smaller ? ["So does this smaller program:"] : []),
        ...(smaller ? renderTrial(implementation, smaller).slice(1) : []),
      ],
      json: {
        ...trialJson(implementation, trial),
        shrunk: smaller && trialJson(implementation, smaller),
      },
    };
  };
}

async function trialOf(
  implementation: Implementation,
  input: Input,
  agreed: Agreed,
): Promise<Trial> {
  const test = asWritten(input, agreed, implementation.target);
  if (!test) return (await judge(implementation, [inSmlNotation(agreed)]))[0]!;
  const judgement = (await runCases(implementation, [test]).next()).value as Judgement;
  return { ...agreed, test, ...judgement };
}

/** A translation shows its value in SML's notation, whatever language it came from. */
function inSmlNotation({ program, outcome }: Agreed): Agreed {
  if (!("term" in program) || program.language === "sml") return { program, outcome };
  const asSml = { ...program, language: "sml" } as const;
  const { status, value } = engineNamed("machine")!.run(asSml, runOptions(0));
  return { program: asSml, outcome: { ...outcome, status, value } };
}

async function shrunk(implementation: Implementation, trial: Trial): Promise<Trial | undefined> {
  const size = programSize(trial.program);
  const wasTranslated = ["sml", "block"].includes(trial.program.language);
  if (!isFailed(trial) || !wasTranslated || size > largestToShrink) return undefined;
  const best = (await shrinkAgainst(implementation, trial, { seconds: secondsToShrink })).trial;
  return programSize(best.program) < size ? best : undefined;
}
