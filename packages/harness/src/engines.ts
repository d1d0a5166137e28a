import { machine } from "@concord/abstract-machine";
import { admits, coreToBlock, coreToJumpFreeBlock, leastLevel } from "@concord/block";
import type { Diagnostic } from "@concord/core";
import { cps, cpsPrinted } from "@concord/cps";
import { denotational, escapeEngines } from "@concord/denotational";
import { type MsosEngine, msosEngines } from "@concord/msos";
import { type Either, isLeft, left, right } from "fp-ts/lib/Either.js";
import type { Language, Program } from "./program.ts";
import { blockRunner, coreRunner, type Runner } from "./runner.ts";

/** Every built-in engine and variant. */
export const allEngines: readonly Runner[] = [
  ...[...msosEngines, denotational, cps, cpsPrinted, machine].map(coreRunner),
  // No other definition can escape from a procedure and keep the caller's state.
  ...escapeEngines.map((engine) =>
    blockRunner(engine, engine.name === "escape" ? coreToBlock : coreToJumpFreeBlock),
  ),
];

export const engineNamed = (name: string): Runner | undefined =>
  allEngines.find((engine) => engine.name === name);

/** The five semantics, which must agree on every program. */
export const defaultEngines: readonly Runner[] = [
  "msos",
  "denotational",
  "cps",
  "machine",
  "escape",
].flatMap((name) => engineNamed(name) ?? []);

/** The engine that runs a language when none is named. `forCore` is for those that read to the core. */
export const usualEngine = (language: Language, forCore = "cps"): string =>
  language === "block" ? "escape" : language === "funcons" ? "msos" : forCore;

/** Fokkinga's definitions below `escape` that admit a program, weakest first. */
export function weakerDefinitions(program: Program): Runner[] {
  if (program.language !== "block") return [];
  const needed = leastLevel(program.block).level;
  return escapeEngines
    .filter(({ level }) => level !== "unrestricted" && admits(level, needed))
    .map(({ name }) => engineNamed(name)!);
}

export const msosNamed = (name: string): MsosEngine | undefined =>
  msosEngines.find((engine) => engine.name === name);

/** An MSOS variant with rule files applied in order. A fault comes with the index of its file. */
export function withRules(
  engine: MsosEngine,
  ruleFiles: readonly string[],
): Either<{ readonly file: number; readonly diagnostic: Diagnostic }, MsosEngine> {
  for (const [file, text] of ruleFiles.entries()) {
    const extended = engine.extend(text);
    if (isLeft(extended)) return left({ file, diagnostic: extended.left });
    engine = extended.right;
  }
  return right(engine);
}
