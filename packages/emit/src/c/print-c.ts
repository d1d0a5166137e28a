// Block programs as GNU C. Like any standalone program, one prints its output and then its value.
import { type BlockProgram, spanOf } from "@concord/block";
import { attempt, compareLabels, type Diagnostic, refuse } from "@concord/core";
import { type Either, mapLeft } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { endings } from "../endings.ts";
import { Library } from "../library.ts";
import { type Standalone } from "../standalone.ts";
import { code, type Code, commas, stringLiteral, textOf } from "./code.ts";
import { type Context, declaration } from "./expression.ts";
import { Names } from "./names.ts";
import prelude from "./prelude.c";
import runtime from "./runtime.c";
import { lineAt, statement } from "./statement.ts";

const syntax = { defines: /^static .*?(\w+)\(/, words: /"(?:\\.|[^"\\])*"|\w+/g };

/** Prints the record of the header's variables. */
function ending({ header }: BlockProgram, { names, helper }: Context): Code {
  const ids = header.map(({ id }) => id).sort((a, b) => compareLabels(a.name, b.name));
  const fields = ids.map((id) => {
    const { code: value, sort } = names.variable(id.name);
    if (sort.name === "string") return refuse(spanOf(id), "a string in the program's value");
    return code`${helper(`show_${sort.name}`)}(${value})`;
  });
  const labels = ids.map(({ name }) => `${name.replaceAll("%", "%%")}=%s`);
  const format = `${endings.value}${ids.length > 0 ? `{${labels.join()}}` : "()"}\n`;
  return code`printf(${commas([stringLiteral(format), ...fields])});`;
}

function translate(program: BlockProgram): Standalone {
  const used = new Set<string>();
  const context: Context = { names: new Names(), helper: (name) => (used.add(name), name) };
  const expression = textOf([
    program.header.map(({ id, value }) => lineAt(1, declaration(id.name, value, context))),
    statement(program.body, 1, context),
  ]);
  const body = textOf([
    "int main(void) {\n",
    lineAt(1, "if (setjmp(stopped)) return 1;"),
    expression,
    lineAt(1, ending(program, context)),
    lineAt(1, "return 0;"),
    "}",
  ]);
  const helpers = new Library(runtime, syntax).neededBy([...used].join(" "));
  return { header: [prelude, ...helpers.map((helper) => `${helper}\n`)], body, expression };
}

/** The parts of a C file, for a statically valid program. */
export const cProgram = (program: BlockProgram): Either<Diagnostic, Standalone> =>
  pipe(
    attempt(() => translate(program)),
    mapLeft((refusal) => ({ ...refusal, message: `C cannot express ${refusal.message}` })),
  );

/** One file that runs the programs in turn, and prints `marker` before and after each. */
export function printCBatch(programs: readonly Standalone[], marker: string): string {
  const mark = `fputs(${stringLiteral(marker)}, stdout); fflush(stdout);`;
  return [
    ...new Set(programs.flatMap(({ header }) => header)),
    ...programs.map(({ body }, index) => `#define main program${index}\n${body}\n#undef main\n`),
    "int main(void) {",
    ...programs.map((_, index) => `  ${mark} program${index}(); ${mark}`),
    "  return 0;\n}\n",
  ].join("\n");
}
