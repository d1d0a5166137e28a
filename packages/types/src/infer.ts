import { attempt, type Diagnostic, type Discipline, type Span } from "@concord/core";
import { parseSml, withinStack } from "@concord/ml";
import { type Either, isLeft, left } from "fp-ts/lib/Either.js";
import type { Rules } from "./context.ts";
import { type CheckedProgram, checkProgram } from "./program.ts";
import { blameLimit } from "./report/blame.ts";
import { Describer } from "./report/describe.ts";

export interface InferOptions {
  /** The default is `cont`. */
  readonly continuations?: Discipline;
  /** With `false`, every `val` is generalised, which is unsound. */
  readonly valueRestriction?: boolean;
  /** For a REPL: where the new phrase starts. Those before it had delimiters of their own. */
  readonly phraseStart?: number;
}

/** Types are printed as SML/NJ prints them. */
export interface ProgramTypes {
  /** The variables bound at the top level, in order. An expression there binds `it`. */
  readonly bindings: readonly {
    readonly name: string;
    readonly type: string;
    readonly span: Span;
  }[];
  /** All that is declared at the top level: `val x : int`, `datatype t = A | B`, and so on. */
  readonly declarations: readonly { readonly text: string; readonly span: Span }[];
  /** The type of the program's value. */
  readonly type: string;
  /**
   * The answer type, where the program does not have it. The types then hold only for runs in which
   * no capture reaches the top-level delimiter.
   */
  readonly differentAnswer?: string;
}

/** The principal types of a Standard ML program, or its first error. */
export function inferSml(
  text: string,
  options: InferOptions = {},
): Either<Diagnostic, ProgramTypes> {
  const { continuations = "cont", valueRestriction = true, phraseStart } = options;
  const rules: Rules = { continuations, valueRestriction, phraseStart };
  const program = parseSml(text);
  if (isLeft(program)) return program;
  const types = attempt(() =>
    withinStack(
      () => program.right.at(-1)?.span,
      () => present(checkProgram(program.right, rules)),
    ),
  );
  return isLeft(types) ? left(blameLimit(program.right, rules, types.left)) : types;
}

function present({ context, declarations, type, topLevelAgrees }: CheckedProgram): ProgramTypes {
  const describer = (): Describer => new Describer(context.solver, context.environment);
  const described = declarations.flatMap(([{ kind, span }, entries]) =>
    kind === "open"
      ? []
      : describer()
          .all(entries)
          .map((each) => ({ ...each, span })),
  );
  const whole = describer();
  return {
    bindings: described.flatMap(({ binding, span }) => (binding ? [{ ...binding, span }] : [])),
    declarations: described.map(({ lines, span }) => ({ text: lines.join("\n"), span })),
    type: whole.type(type),
    ...(!topLevelAgrees && { differentAnswer: whole.type(context.delimited.answer) }),
  };
}
