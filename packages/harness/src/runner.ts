// An engine takes one kind of input. A runner takes any program, and translates it if it must.
import { type BlockProgram, blockToCore, decodeAnswer } from "@concord/block";
import {
  allFeatures,
  type Answer,
  basicFeatures,
  type Engine,
  execute,
  type ExecuteOptions,
  type Feature,
  firstBeyond,
  type Host,
  type Outcome,
  type Term,
} from "@concord/core";
import type { FunconTerm } from "@concord/msos";
import { notationOf, type Program } from "./program.ts";

export interface Result extends Outcome {
  readonly engine: string;
  /** The language that the program was translated to, if the engine does not take its own. */
  readonly via?: "core" | "block";
}

/** Values print in the notation of the program's language, unless `show` is given. */
export type RunOptions = ExecuteOptions;

export interface Runner {
  readonly name: string;
  readonly description: string;
  readonly features: readonly Feature[];
  /** The engine's rule names, if it reports which of them fire. */
  rules(): readonly string[];
  run(program: Program, options?: RunOptions): Result;
}

const translations = new WeakMap<BlockProgram, Term>();

/** Several engines run the translation of one block program. */
export function coreOfBlock(block: BlockProgram): Term {
  if (!translations.has(block)) translations.set(block, blockToCore(block));
  return translations.get(block)!;
}

const funconsUnsupported: Answer = {
  status: "unsupported",
  message: "only the msos engines run funcon terms",
};

function runner(
  engine: Omit<Engine, "run">,
  via: (program: Program) => Result["via"],
  run: (program: Program, host: Host) => Answer,
): Runner {
  const { name, description, features = basicFeatures } = engine;
  const hasAll = allFeatures.every((feature) => features.includes(feature));
  function runIfItCan(program: Program, host: Host): Answer {
    const beyond = hasAll || !("term" in program) ? undefined : firstBeyond(program.term, features);
    if (!beyond) return run(program, host);
    const message = `it does not have the feature \`${beyond.feature}\``;
    return { status: "unsupported", message, span: beyond.node.span };
  }
  return {
    name,
    description,
    features,
    rules: () => engine.rules ?? [],
    run(program, options) {
      const show = options?.show ?? notationOf(program.language);
      const outcome = execute({ run: runIfItCan }, program, { ...options, show });
      const translated = via(program);
      return translated
        ? { engine: name, ...outcome, via: translated }
        : { engine: name, ...outcome };
    },
  };
}

/** Runs an engine for core terms. Block programs reach it with refs and `letcc`. */
export const coreRunner = (engine: Engine & { readonly funcons?: Engine<FunconTerm> }): Runner =>
  runner(
    engine,
    (program) => ("block" in program ? "core" : undefined),
    (program, host) => {
      if ("funcons" in program)
        return engine.funcons?.run(program.funcons, host) ?? funconsUnsupported;
      return engine.run("block" in program ? coreOfBlock(program.block) : program.term, host);
    },
  );

/** Runs an engine for block programs. Core terms reach it through `translate`. */
export const blockRunner = (
  engine: Engine<BlockProgram>,
  translate: (term: Term) => BlockProgram,
): Runner =>
  runner(
    engine,
    (program) => ("term" in program ? "block" : undefined),
    (program, host) => {
      if ("funcons" in program) return funconsUnsupported;
      if ("block" in program) return engine.run(program.block, host);
      return decodeAnswer(engine.run(translate(program.term), host));
    },
  );
