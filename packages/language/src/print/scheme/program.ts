import { isRight } from "fp-ts/lib/Either.js";
import { recurse } from "../../core/recursion.ts";
import { controlUsed } from "../control-used.ts";
import { endings } from "../endings.ts";
import { type Doc, group, line, nest, render } from "../layout.ts";
import { Library } from "../library.ts";
import type { Resolved } from "../resolve-names.ts";
import type { Standalone } from "../standalone.ts";
import { reconstruct } from "../typing/reconstruct.ts";
import { resolved } from "../typing/type.ts";
import { dialects } from "./dialects.ts";
import { ExpressionPrinter } from "./expression.ts";
import { block, form, literal } from "./forms.ts";
import { chooseNames } from "./names.ts";
import { runtime } from "./runtime.ts";

const syntax = { defines: /^\(define \(?([^\s)]+)/, words: /"(?:\\.|[^"\\])*"|;.*|[^\s()'"]+/g };

export function schemeProgram(program: Resolved, target: keyof typeof dialects): Standalone {
  const used = controlUsed(program.term);
  const dialect = dialects[target](used);
  const library = new Library(runtime + dialect.library, syntax);
  const defines = (name: string): boolean => library.has(name);
  const printer = new ExpressionPrinter(dialect, chooseNames(program.binders, defines), defines);
  const expression = recurse(printer.doc(program.term));

  const announce = (prefix: string, shown: Doc): Doc =>
    form("string-append", literal(prefix), shown, literal("\n"));
  const result = used.delimited ? dialect.delimit("prompt", "(main)") : "(main)";
  const value = announce(
    endings.value,
    form(givesInteger(program, used.delimited) ? "number->string" : "show", result),
  );
  const ending = used.exceptions
    ? dialect.handle(value, "e", announce(endings.exception, "(show e)"))
    : value;
  const run = render(block("define", "(run main)", [form("display", ending)]));
  const main = render(group("(run (lambda ()", nest(line, expression), "))"));
  return {
    header: dialect.header,
    body: [...library.neededBy(`${run} ${main}`), run, main].join("\n"),
    expression: render(expression),
  };
}

/** If so, the program can do without the printer for values, which is longer than most findings. */
function givesInteger(program: Resolved, delimited: boolean): boolean {
  const typing = reconstruct(program);
  if (!isRight(typing)) return false;
  const { result, answer } = typing.right;
  return (delimited ? [result, answer] : [result])
    .map(resolved)
    .every((type) => type.kind === "variable" || type.head === "int");
}
