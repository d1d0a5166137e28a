// A standalone SML program. It needs the Basis, `IntInf` and `SMLofNJ.Cont`.
import {
  Char,
  escapeText,
  isInteger,
  type PrimitiveName,
  recurse,
  refuse,
  showValue,
} from "@concord/core";
import {
  application,
  atom,
  basisOperation,
  call,
  chooseNames,
  contextualNamesIn,
  expression,
  fn,
  group,
  leftInfix,
  Level,
  type Names,
  plainStyle,
  render,
  type Resolved,
  scalar,
  type Style,
} from "@concord/core/notation";
import { isLeft } from "fp-ts/lib/Either.js";
import { controlUsed } from "../control-used.ts";
import { Library } from "../library.ts";
import type { Standalone } from "../standalone.ts";
import { tagsOf } from "../tags.ts";
import { reconstruct, type Typing } from "../typing/reconstruct.ts";
import { Untypable } from "../typing/type.ts";
import { Datatypes } from "./datatypes.ts";
import frames from "./frames.sml";
import { runner } from "./runner.ts";
import runtime from "./runtime.sml";
import { ShowFunctions } from "./show-functions.ts";
import { typedStyle } from "./typed-style.ts";

const syntax = {
  defines: /^(?:val|fun|datatype|type) (?:op |'a )?(\S+)/,
  words: /"(?:\\.|[^"\\])*"|\(\*[^]*?\*\)|~?\d+|[\w'.]+|[-+*~:=<>!^@|]+/g,
};

const functions: Readonly<Partial<Record<PrimitiveName, string>>> = {
  quot: "IntInf.quot",
  rem: "IntInf.rem",
  intToString: "IntInf.toString",
  exit: "exit'",
  chr: "chr'",
  charAt: "sub'",
  substring: "substring'",
  vectorOfList: "Vector.fromList",
  vectorSize: "length'",
  vectorSub: "element'",
  exceptionLabel: "General.exnName",
};

export function smlProgram(program: Resolved, showsUnit: boolean): Standalone {
  const preferred = reconstruct(program, { givesAnswer: true });
  const typing = isLeft(preferred) ? reconstruct(program) : preferred;
  if (isLeft(typing)) return refuse(typing.left.span, typing.left.message);
  try {
    return typedProgram(program, typing.right, showsUnit);
  } catch (error) {
    if (error instanceof Untypable)
      refuse(program.term.span ?? { start: 0, end: 0 }, error.message);
    throw error;
  }
}

function typedProgram({ term, binders }: Resolved, typing: Typing, showsUnit: boolean): Standalone {
  const found = controlUsed(term);
  // With anything but `callcc` and exceptions, it runs on frames, under a delimiter.
  const used = { ...found, delimited: found.delimited || contextualNamesIn(term).size > 0 };
  const library = new Library(runtime + (used.delimited ? frames : ""), syntax);
  const names = chooseNames(binders, tagsOf(term), (name) => library.has(name));
  const datatypes = new Datatypes(typing.datatypes, names, "IntInf.int");
  const text = { beyondAscii: false, inspected: false };
  const show = new ShowFunctions(typing, datatypes, names);
  const style = typedStyle(nativeStyle(names, text, show), typing, datatypes);
  const main = recurse(expression(term, style));
  const run = runner(typing, used, show, names, showsUnit);
  if (text.beyondAscii && (text.inspected || show.showsText)) {
    throw new Untypable(
      "characters beyond ASCII, except in strings that are only joined and printed",
    );
  }
  const own = [
    ...datatypes.declarations().map((doc) => render(doc, 96)),
    ...show.declarations(),
    run,
  ];
  const start = render(application(names.fresh("run"), [fn("()", main)]).doc, 96);
  const needed = library.neededBy([...own, start].join("\n"));
  const declarations = [...(used.delimited ? [] : ["open SMLofNJ.Cont"]), ...needed, ...own];
  const indented = (code: string): string => code.replace(/^/gm, "  ");
  return {
    header: [],
    body: `val () = let\n${indented(declarations.join("\n"))}\nin\n${indented(start)}\nend`,
    expression: render(group(main.doc)),
  };
}

/** `text` notes what matters because SML's strings hold bytes, and the core's hold code points. */
function nativeStyle(
  names: Names,
  text: { beyondAscii: boolean; inspected: boolean },
  show: ShowFunctions,
): Style {
  return {
    ...plainStyle(names),
    scalar(value) {
      // A literal takes its type from its uses, and is an `int` if none is arithmetic.
      if (isInteger(value) && !(value > -(2 ** 30) && value < 2 ** 30))
        return atom(`(${showValue(value)} : IntInf.int)`);
      if (value instanceof Char && value.code > 127)
        throw new Untypable("a character beyond ASCII");
      if (typeof value !== "string" || /^\p{ASCII}*$/u.test(value)) return scalar(value);
      text.beyondAscii = true;
      const bytes = Array.from(new TextEncoder().encode(value), (byte) =>
        byte > 127 ? `\\${byte}` : escapeText(String.fromCharCode(byte)),
      );
      return atom(`"${bytes.join("")}"`);
    },
    primitive(term, operands) {
      const name = term.operator.name as PrimitiveName;
      text.inspected ||= /^(size|substring|charAt|explode|escapeString)$/.test(name);
      if (name === "elementCount") return operands[0]!;
      if (name === "printedForm") return show.printedForm(term, operands[0]!);
      if (name === "div" || name === "mod")
        return leftInfix(name, Level.infix + 7, operands[0]!, operands[1]!);
      const phrase = functions[name]
        ? call(functions[name], operands)
        : basisOperation(term, operands);
      if (!phrase) throw new Untypable(`the primitive \`${name}\``);
      return phrase;
    },
  };
}
