import { coreToBlock, printBlock } from "@concord/block";
import type { Diagnostic } from "@concord/core";
import { cpsTransform, translatedType } from "@concord/cps";
import { printSml, printStandalone } from "@concord/emit";
import { printFuncons, toFuncons } from "@concord/msos";
import { type Either, left, map, right } from "fp-ts/lib/Either.js";
import type { Program, ReadOptions } from "./program.ts";
import { coreOfBlock } from "./runner.ts";

/** Concord reads the first four back. The others are standalone programs for other implementations. */
export const translationTargets = [
  "core",
  "funcons",
  "cps",
  "block",
  "sml",
  "racket",
  "scheme",
  "guile",
  "c",
] as const;

export type TranslationTarget = (typeof translationTargets)[number];

export interface Translation {
  /** A whole file. */
  readonly text: string;
  /** The type that Lemma 3.2 gives to the CPS transform of a term in the paper's fragment. */
  readonly type?: string;
}

const file = (text: string): Translation => ({ text: `${text.trimEnd()}\n` });

export function translateProgram(
  program: Program,
  target: TranslationTarget,
  options: ReadOptions = {},
): Either<Diagnostic, Translation> {
  if ("funcons" in program) {
    return target === "funcons"
      ? right(file(printFuncons(program.funcons)))
      : left({
          span: { start: 0, end: 0 },
          message: `funcon terms have no translation to ${target}`,
        });
  }
  const term = "term" in program ? program.term : coreOfBlock(program.block);
  switch (target) {
    case "core":
      return right(file(printSml(term, options)));
    case "funcons":
      return right(file(printFuncons(toFuncons(term))));
    case "cps": {
      const [text, type] = [printSml(cpsTransform(term)), translatedType(term)];
      return right(type === undefined ? file(text) : { ...file(`(* : ${type} *)\n${text}`), type });
    }
    case "block":
      return right(file(printBlock("block" in program ? program.block : coreToBlock(term))));
    default:
      return map(file)(printStandalone("block" in program ? program.block : term, target));
  }
}
