// Finds the declarations of a structure in text/, by their indentation and without parsing them.
import type { Discipline } from "@concord/core";
import bool from "./text/bool.sml";
import char from "./text/char.sml";
import control from "./text/control.sml";
import cont from "./text/discipline-cont.sml";
import poly from "./text/discipline-poly.sml";
import voidCont from "./text/discipline-void.sml";
import general from "./text/general.sml";
import int from "./text/int.sml";
import listPair from "./text/list-pair.sml";
import list from "./text/list.sml";
import option from "./text/option.sml";
import queue from "./text/queue.sml";
import sequences from "./text/sequences.sml";
import string from "./text/string.sml";
import system from "./text/system.sml";
import topLevel from "./text/top-level.sml";

const files = [
  topLevel,
  control,
  general,
  list,
  option,
  string,
  char,
  int,
  bool,
  listPair,
  sequences,
  queue,
  system,
];
const disciplines: Readonly<Record<Discipline, string>> = { cont, void: voidCont, poly };
const topLevels: Partial<Record<Discipline, readonly string[]>> = {};

/** An entry starts in the first column, and a structure's takes in its `end`. */
const split = (text: string): string[] => text.trim().split(/\n+(?!end\b)(?=\S)/);

/** The declarations and comments of the structure or functor with this dotted path. */
export function entriesOf(discipline: Discipline, path: string): readonly string[] {
  let entries = (topLevels[discipline] ??= split(files.join("") + disciplines[discipline]));
  for (const name of path ? path.split(".") : []) entries = inside(name, entries);
  return entries;
}

function inside(name: string, entries: readonly string[]): string[] {
  const entry = entries.find((each) => /^(?:structure|functor) (\w+)/.exec(each)?.[1] === name)!;
  const [heading, ...lines] = entry.split("\n");
  if (lines.length === 0) return inside(heading!.split(" = ")[1]!, entries);
  const body = lines.slice(0, -1).map((line) => line.slice("  ".length));
  return split(body.join("\n")).flatMap((each) => {
    const [, functor, type] = /^\(\*: include (\w+) of (\w+)/.exec(each) ?? [];
    return functor
      ? inside(functor, entries).map((its) => its.replaceAll("sequence", type!))
      : each;
  });
}
