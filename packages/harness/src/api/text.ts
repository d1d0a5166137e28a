import { printBlock } from "@concord/block";
import {
  type Diagnostic,
  type Discipline,
  normaliseText,
  placeDiagnostic,
  type SourceError,
} from "@concord/core";
import { printSml } from "@concord/emit";
import { printFuncons } from "@concord/msos";
import { type InferOptions, inferSml } from "@concord/types";
import { bimap, type Either, isLeft, mapLeft } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { type Language, readProgram } from "../program.ts";
import { guarded } from "./arguments.ts";
import type { OptIn, Program, Subject } from "./opt-in.ts";

const placedIn =
  (source: string) =>
  (diagnostic: Diagnostic): SourceError =>
    placeDiagnostic(normaliseText(source), diagnostic);

interface ParseOptions {
  readonly language?: Language;
  readonly continuations?: Discipline;
}

/** `F` is the features that you expect, and is not checked. `ReturnType` reads the second signature. */
interface Parse {
  <F extends OptIn = never>(
    source: string,
    options?: ParseOptions,
  ): Either<SourceError, Program<F>>;
  (source: string, options?: ParseOptions): Either<SourceError, Program>;
}

/** The default language is SML, and the default discipline `cont`. */
export const parse = guarded("parse", (source: string, options: ParseOptions = {}) =>
  mapLeft(placedIn(source))(readProgram(source, options.language ?? "sml", options)),
) as Parse;

/** Principal types, printed as SML does: of the top-level bindings, and of the program's value. */
export interface Types {
  readonly bindings: readonly { readonly name: string; readonly type: string }[];
  readonly type: string;
}

export const infer = guarded(
  "infer",
  (source: string, options?: InferOptions): Either<SourceError, Types> =>
    pipe(
      inferSml(normaliseText(source), options),
      bimap(placedIn(source), ({ bindings, type }) => ({
        bindings: bindings.map(({ name, type }) => ({ name, type })),
        type,
      })),
    ),
);

export function asProgram(subject: Subject<OptIn>, language?: Language): Program<OptIn> {
  if (typeof subject !== "string")
    return "language" in subject ? subject : { language: "sml", term: subject };
  const parsed = parse(subject, { language });
  if (!isLeft(parsed)) return parsed.right;
  const { line, column, message } = parsed.left;
  throw new SyntaxError(`${line}:${column}: ${message}`);
}

/** Source text. A core term prints as SML, whichever language it came from. */
export const print = guarded("print", (subject: Subject<OptIn>): string => {
  const program = asProgram(subject);
  if ("term" in program) return printSml(program.term);
  return "block" in program ? printBlock(program.block) : printFuncons(program.funcons);
});
