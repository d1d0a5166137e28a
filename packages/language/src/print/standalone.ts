// Programs for other implementations. Each prints the term's output, and then how it ended.
import { type Either, map, mapLeft } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type { Term } from "../core/term.ts";
import type { Outcome } from "../engine/engine.ts";
import { attempt, type Diagnostic } from "../source/diagnostic.ts";
import { endings } from "./endings.ts";
import { resolveNames } from "./resolve-names.ts";
import { schemeProgram } from "./scheme/program.ts";
import { smlProgram } from "./sml/program.ts";

/** `scheme` needs only `call/cc`. `racket` and `guile` use those systems' own operators. */
export type Target = "sml" | "racket" | "scheme" | "guile";

const titles = { sml: "SML", racket: "Racket", scheme: "portable Scheme", guile: "Guile" };

export interface Standalone {
  /** Lines that a file has once, at its start, however many programs it holds. */
  readonly header: readonly string[];
  readonly body: string;
  /** The term alone, with none of the definitions around it. */
  readonly expression: string;
}

export const standalone = (term: Term, target: Target): Either<Diagnostic, Standalone> =>
  pipe(
    attempt(() =>
      target === "sml" ? smlProgram(resolveNames(term)) : schemeProgram(resolveNames(term), target),
    ),
    mapLeft((refusal) => ({
      ...refusal,
      message: `${titles[target]} cannot express ${refusal.message}`,
    })),
  );

export const standaloneText = ({ header, body }: Standalone): string =>
  [...header, body, ""].join("\n");

/** A whole file, or a refusal that names what the target cannot express. */
export const printStandalone = (term: Term, target: Target): Either<Diagnostic, string> =>
  pipe(standalone(term, target), map(standaloneText));

/**
 * One file that runs the programs in turn. It prints `marker`, a plain word, before and after each,
 * which sets their output apart from whatever the implementation says for itself.
 */
export function printBatch(
  programs: readonly Standalone[],
  target: Target,
  marker: string,
): string {
  const flush = { racket: " (flush-output)", guile: " (force-output)", scheme: "" };
  const bodies = programs.map(({ body }) => {
    // SML compiles up to the semicolon, and gives its warnings, before it runs any of this.
    if (target === "sml") return `val () = print "${marker}"\n${body}\nval () = print "${marker}";`;
    const mark = `(display "${marker}")${flush[target]}`;
    return `${mark}\n${programs.length > 1 ? `(let ()\n${body})` : body}\n${mark}`;
  });
  return [...new Set(programs.flatMap(({ header }) => header)), ...bodies, ""].join("\n");
}

/**
 * What the standalone program prints, given how the term ends. Nothing is expected of a run that
 * goes wrong or does not end. A continuation shows as `fn`. Scheme writes a minus sign its own
 * way, and SML shows only the name of an uncaught exception.
 */
export function expectedOutput(
  { status, value, output }: Outcome,
  target: Target,
): string | undefined {
  if (status !== "value" && status !== "exception") return undefined;
  const shown = value!.replace(/"(?:\\.|[^"\\])*"|~(?=\d)|(?<![\w'])cont(?![\w' =])/g, (part) => {
    if (part === "~") return target === "sml" ? "~" : "-";
    return part === "cont" ? "fn" : part;
  });
  const named = status === "exception" && target === "sml" ? shown.split(" ")[0] : shown;
  return `${output}${endings[status]}${named}\n`;
}
