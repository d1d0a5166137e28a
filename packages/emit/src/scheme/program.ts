import { recurse, resolved, unit } from "@concord/core";
import { type Doc, group, line, nest, render, type Resolved } from "@concord/core/notation";
import { isRight } from "fp-ts/lib/Either.js";
import { controlUsed } from "../control-used.ts";
import { endings } from "../endings.ts";
import { Library } from "../library.ts";
import type { Standalone } from "../standalone.ts";
import { reconstruct } from "../typing/reconstruct.ts";
import type { Constructed } from "../typing/type.ts";
import { hasTag } from "./data.ts";
import { guile } from "./dialects/guile.ts";
import { portable } from "./dialects/portable.ts";
import { racket } from "./dialects/racket.ts";
import { ExpressionPrinter } from "./expression.ts";
import { bind, block, form, lambda, literal, sequence } from "./forms.ts";
import { chooseNames } from "./names.ts";
import coreRuntime from "./runtime/core.scm";
import schemeRuntime from "./runtime/scheme.scm";

const dialects = { racket, scheme: portable, guile };

const syntax = {
  defines: /^\(define \(?([^\s)]+)/,
  words: /#\\.|"(?:\\.|[^"\\])*"|;.*|[^\s()'"]+/g,
};

const libraries = new Map<string, Library>();

function libraryWith(control: string): Library {
  if (!libraries.has(control))
    libraries.set(control, new Library(coreRuntime + schemeRuntime + control, syntax));
  return libraries.get(control)!;
}

export function schemeProgram(
  program: Resolved,
  target: keyof typeof dialects,
  showsUnit: boolean,
): Standalone {
  const used = controlUsed(program.term);
  const dialect = dialects[target](used);
  const library = libraryWith(dialect.library);
  const defines = (name: string): boolean => library.has(name);
  const printer = new ExpressionPrinter(dialect, chooseNames(program.binders, defines), defines);
  const expression = recurse(printer.doc(program.term));

  const announce = (prefix: string, shown: Doc): Doc =>
    form("string-append", literal(prefix), shown, literal("\n"));
  const result = dialect.isDelimited ? dialect.delimit("prompt", "(main)") : "(main)";
  const sort = sortOfValue(program, used.delimited);
  const shown = (value: Doc): Doc =>
    announce(endings.value, form(sort === "int" ? "number->string" : "show", value));
  const value =
    showsUnit || sort === "int"
      ? shown(result)
      : sort === unit.tag
        ? sequence([result, '""'])
        : bind("let", [["v", result]], [form("if", hasTag("v", unit.tag), '""', shown("v"))]);
  let ending = value;
  if (used.exceptions)
    ending = dialect.handle(ending, "e", announce(endings.exception, "(show e)"));
  if (dialect.hasRoot) ending = form("under-root", lambda("", ending));
  if (used.exit) {
    const success = literal(showsUnit ? `${endings.value}()\n` : "");
    ending = form("exiting", dialect.escape, success, lambda("", ending));
  }
  const run = render(block("define", "(run main)", [form("display", ending)]));
  const main = render(group("(run (lambda ()", nest(line, expression), "))"));
  return {
    header: dialect.header,
    body: [...library.neededBy(`${run} ${main}`), run, main].join("\n"),
    expression: render(expression),
  };
}

/** Knowing it may save the printer for values, which is longer than most findings. */
function sortOfValue(program: Resolved, delimited: boolean): Constructed["head"] | undefined {
  const typing = reconstruct(program, { givesAnswer: delimited });
  if (!isRight(typing)) return undefined;
  const type = resolved(typing.right.result);
  return type.kind === "variable" ? "int" : type.head;
}
