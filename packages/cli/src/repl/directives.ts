// The REPL's own commands, which start with a colon.
import { didYouMean } from "@concord/core";
import { allEngines } from "@concord/harness";
import { BadInput } from "../bad-input.ts";
import { tabulate } from "../table.ts";
import { writeLine } from "../terminal.ts";
import type { TopLevel } from "./top-level.ts";

export interface Directive {
  readonly name: string;
  /** The whole line, with the command blanked out. */
  readonly rest: string;
}

const names = ["check", "engine", "help", "quit"];

const help = [
  ["PHRASE;", "run declarations or an expression; at a terminal, an empty line also ends one"],
  [":check PHRASE", "run a phrase on the five semantics and compare, leaving the session as it is"],
  [":check", "the same for the last phrase"],
  [":engine NAME", "go on with another engine; with no name, list them"],
  [":help", "show this"],
  [":quit", "leave, as Ctrl-D does"],
  ["Ctrl-C", "stop the phrase that is running, or drop the one being typed"],
];

/** In the middle of a phrase, a line such as `:int` is a type constraint. */
export function directiveIn(line: string, inPhrase: boolean): Directive | undefined {
  const [command, word] = /^\s*:([a-z]+)\b/.exec(line) ?? [];
  if (!command || (inPhrase && !names.includes(word!))) return undefined;
  const name = names.find((each) => each.startsWith(word!)) ?? word!;
  return { name, rest: " ".repeat(command.length) + line.slice(command.length) };
}

export async function obey({ name, rest }: Directive, top: TopLevel): Promise<void> {
  const argument = rest.replace(/;\s*$/, "").trim();
  if (name === "check" && argument !== "") return top.checkNext(`${rest}\n`);
  // This keeps the line numbers in messages right.
  top.enter("\n", "end");
  switch (name) {
    case "check":
      return top.checkLast();
    case "engine":
      if (argument !== "") await top.useEngine(argument);
      writeLine(`The engine is ${top.engine.name}.`);
      if (argument === "") writeLine(`Engines: ${allEngines.map((each) => each.name).join(", ")}`);
      return;
    case "help":
      return tabulate(help).forEach((line) => writeLine(line));
    default:
      throw new BadInput(
        `unknown command \`:${name}\`; ${didYouMean(name, names) ?? "try `:help`"}`,
      );
  }
}
