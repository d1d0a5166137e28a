import { machine } from "@concord/abstract-machine";
import {
  admits,
  type BlockLevel,
  blockLevels,
  type BlockProgram,
  blockToCore,
  printBlock,
} from "@concord/block";
import { execute, type Outcome } from "@concord/core";
import { escapeEngines, fokkinga } from "@concord/denotational";
import fc from "fast-check";
import { blockPrograms } from "../../generators/index.ts";
import { isFinished, sameAnswer } from "../../verdict.ts";
import type { Theorem, Trial } from "../theorem.ts";
import { continuationRemoval, definition92, lemma42, lemma43, lemma44 } from "./lemmas.ts";
import { hasSuitedForm, isAbortionFreeAt, suitedTo } from "./precisely-suited.ts";
import {
  type Definition,
  inSituations,
  opaque,
  type Revision,
  type Situation,
} from "./situations.ts";

/** A program of the language variant `level`. */
interface Case {
  readonly level: BlockLevel;
  readonly program: BlockProgram;
}

/** The definition with continuations that is meant for each variant that has jumps. */
export type Definitions = Readonly<Record<Exclude<BlockLevel, "none">, Definition>>;

const paper = "Fokkinga, On the Use of Continuations in Mathematical Semantics";
const fuel = 5000;

const casesAt = (levels: readonly BlockLevel[]): fc.Arbitrary<Case> =>
  fc.oneof(...levels.map((level) => blockPrograms(level).map((program) => ({ level, program }))));

const show = ({ level, program }: Case): string => `(* level ${level} *)\n${printBlock(program)}`;

const answerOf = ({ status, value, output }: Outcome): string =>
  `prints ${JSON.stringify(output)} and ${value === undefined ? `ends ${status}` : `gives ${value}`}`;

function compare(...runs: readonly (readonly [name: string, outcome: Outcome])[]): Trial {
  const [name, first] = runs[0]!;
  if (runs.some(([, { status }]) => status === "out-of-fuel")) return { kind: "trivial" };
  const other = runs.find(([, outcome]) => !isFinished(outcome) || !sameAnswer(first, outcome));
  if (!other) return { kind: "holds" };
  const reason = `${name} ${answerOf(first)}, but ${other[0]} ${answerOf(other[1])}`;
  return { kind: "refuted", reason };
}

function runUnder(definition: Definition, program: BlockProgram, revise?: Revision): Outcome {
  return execute({ run: fokkinga.withContinuations(definition, revise) }, program, { fuel });
}

export function fokkingaTheorems(
  definitions: Definitions = {
    single: opaque(fokkinga.section5),
    multiple: opaque(fokkinga.section6),
    block: opaque(fokkinga.section7),
    unrestricted: opaque(fokkinga.section8),
  },
): Theorem[] {
  const claim = (
    name: string,
    where: string,
    statement: string,
    levels: readonly BlockLevel[],
    test: (instance: Case) => Trial,
  ): Theorem<Case> => ({
    ...{ name: `fokkinga-${name}`, statement, source: `${paper}, ${where}` },
    ...{ expected: "holds", cases: casesAt(levels), test, show },
  });

  const lemma = (
    name: string,
    where: string,
    statement: string,
    test: (situation: Situation, level: BlockLevel) => Trial,
  ): Theorem<Case> =>
    claim(name, where, statement, blockLevels.slice(1), ({ level, program }) =>
      inSituations(definitions[level as keyof Definitions], program, (each) => test(each, level)),
    );

  function suitedDefinitionExists({ level, program }: Case): Trial {
    const [given, revise] = [definitions.unrestricted, suitedTo(level)];
    const hasForm = (situation: Situation): Trial =>
      isAbortionFreeAt(level, situation.stmt) && hasSuitedForm(situation) === false
        ? { kind: "refuted", reason: "still has a clause that is not of the form c (- - -)" }
        : { kind: "holds" };
    const form = inSituations(given, program, hasForm, revise);
    if (form.kind !== "holds") return form;
    return compare(
      ["section 8", runUnder(given, program)],
      ["its rewriting", runUnder(given, program, revise)],
    );
  }

  function strongerDefinitionsAgree({ level, program }: Case): Trial {
    const direct = escapeEngines.filter((engine) => level === "none" && engine.level === "none");
    return compare(
      ...direct.map((engine) => ["level none", execute(engine, program, { fuel })] as const),
      ...Object.entries(definitions)
        .filter(([each]) => admits(each as BlockLevel, level))
        .map(([each, definition]) => [`level ${each}`, runUnder(definition, program)] as const),
    );
  }

  function printedSectionLeavesEveryBlock({ program }: Case): Trial {
    const intended = execute(machine, blockToCore(program), { fuel: 10 * fuel });
    if (intended.status !== "value") return { kind: "trivial" };
    const printed = runUnder(opaque(fokkinga.section8AsPrinted), program);
    return compare(["the translation to letcc", intended], ["section 8 as printed", printed]);
  }

  const belowUnrestricted = blockLevels.slice(0, -1);
  return [
    lemma(
      "exit-states",
      "Lemma 4.2",
      "No state is both a terminal and an abortion state. Either is what nullc yields, and the run goes on from it with c or with the escape.",
      lemma42,
    ),
    lemma(
      "termination",
      "Lemma 4.3",
      "A statement terminates for all e and s exactly when it is abortion free.",
      lemma43,
    ),
    lemma(
      "one-exit",
      "Lemma 4.4",
      "For any e and s, a statement has exactly one terminal or abortion state.",
      lemma44,
    ),
    lemma(
      "precisely-suited",
      "Definition 9.2",
      "In sections 5 to 8, a clause has the form c (- - -), with escapes hidden, exactly when its construct is abortion free.",
      definition92,
    ),
    claim(
      "suited-exists",
      "Lemma 9.5",
      "For a restricted language, rewriting section 8's clauses for the abortion-free constructs gives them the form of 9.2, and changes no answer.",
      belowUnrestricted,
      suitedDefinitionExists,
    ),
    lemma(
      "continuation-removal",
      "section 10, after Ligler",
      "A statement whose text has no jump out of it is abortion free.",
      (situation, level) => continuationRemoval(situation, level === "unrestricted"),
    ),
    claim(
      "definitions-agree",
      "sections 3 to 8",
      "On the programs that it admits, each definition agrees with every stronger one.",
      belowUnrestricted,
      strongerDefinitionsAgree,
    ),
    {
      ...claim(
        "section-8-as-printed",
        "section 8",
        "As printed, an escape from a procedure leaves every block and call on its way out.",
        ["unrestricted"],
        printedSectionLeavesEveryBlock,
      ),
      expected: "refuted",
    },
  ];
}
