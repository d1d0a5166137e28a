import { type Derivation, escapeText, type Field } from "@concord/core";
import { printable } from "../table.ts";
import { colour } from "../terminal.ts";
import { describeEnd, describeStack, type TraceFormat } from "./format.ts";

const [numberWidth, nameWidth] = [5, 13];

const row = (name: string, text: string): string =>
  `${" ".repeat(numberWidth + 2)}${colour.dim(name.padEnd(nameWidth - 1))} ${text}`;

const arrow = (label: string): string => (label === "" ? "->" : `-{${label}}->`);

function fieldRows({ name, text, mark }: Field): string[] {
  if (mark === undefined) return [row(name, printable(text))];
  const [before, marked, after] = [
    text.slice(0, mark.start),
    text.slice(mark.start, mark.end),
    text.slice(mark.end),
  ].map(printable) as [string, string, string];
  if (colour.isColorSupported)
    return [row(name, before + colour.underline(colour.cyan(marked)) + after)];
  const carets = " ".repeat([...before].length) + "^".repeat([...marked].length);
  return [row(name, before + marked + after), row("", carets)];
}

/** The conclusion first, with the derivations of its premises beneath. */
function tree({ rule, from, label, to, premises }: Derivation): string[] {
  const judgement = rule === "…" ? rule : printable(`[${rule}] ${from} ${arrow(label)} ${to}`);
  const branches = premises.flatMap((premise, index) => {
    const [first, others] = index === premises.length - 1 ? ["└ ", "  "] : ["├ ", "│ "];
    return tree(premise).map((line, at) => colour.dim(at === 0 ? first : others) + line);
  });
  return [judgement, ...branches];
}

export const textFormat: TraceFormat = {
  begin: () => [],

  step({ step, rule, event, fields, label, stack, derivation }, place) {
    const heading = [
      String(step).padStart(numberWidth),
      colour.bold(printable(rule)),
      event && colour.yellow(`(${event})`),
      place && colour.dim(`at ${place.line}:${place.column}`),
    ];
    const [first = [], ...others] = fields.map(fieldRows);
    return [
      heading.filter(Boolean).join("  "),
      ...first,
      ...(label ? [row("arrow", printable(arrow(label)))] : []),
      ...others.flat(),
      ...(stack ? [row("frames", printable(describeStack(stack)))] : []),
      ...(derivation ? tree(derivation).map((line, at) => row(at ? "" : "derivation", line)) : []),
    ];
  },

  output: (text) => [
    `${" ".repeat(numberWidth + 2)}${colour.green(`prints "${escapeText(text)}"`)}`,
  ],

  end: (end) => describeEnd(end).split("\n").map(printable),
};
