// Rules as a LaTeX document, in the paper's typography: funcons bold, metavariables italic and
// entities sans-serif. It needs only the packages that every LaTeX installation has.
import type { RuleSet } from "../interpreter/rule-set.ts";
import type { Entity, Premise, Rule } from "../notation/rule.ts";
import { Scanner, type Token } from "../notation/scanner.ts";
import { sketch } from "../terms/print-term.ts";
import { escapeLatex } from "./escape-latex.ts";

/** In characters of the rule file: the most that fit across the page, and the most in one token. */
const widths = { row: 80, token: 50 };

const symbols: Readonly<Record<string, string>> = {
  "->": "\\longrightarrow ",
  "|-": "\\vdash ",
  "|->": "\\mapsto ",
  "|": "\\mid ",
  "<": "\\langle ",
  ">": "\\rangle ",
  "{": "\\{",
  "}": "\\}",
  "#{": "\\#\\{",
  "#": "\\#",
  $: "\\$",
  _: "\\_",
};

const greek: Readonly<Record<string, string>> = { Rho: "\\rho", Sigma: "\\sigma" };
const predicates = ["val", "fresh-id", "fresh-loc", "not"];

const escape = (text: string): string =>
  escapeLatex(text.length > widths.token ? `${text.slice(0, widths.token)}…` : text);

function metavariable(name: string): string {
  const [, stem, digits, primes] = /^(.*?)(\d{0,9})('*)$/.exec(name)!;
  const base = greek[stem!] ?? `\\textit{${escape(stem!)}}`;
  return `${base}${digits ? `_{${digits}}` : ""}${primes!.slice(0, 9)}`;
}

function typesetToken(token: Token, next: Token, rules: RuleSet): string {
  const { kind, text } = token;
  if (kind === "variable") return metavariable(text);
  if (kind === "symbol") return symbols[text] ?? text;
  if (kind !== "name") return `\\texttt{${escape(text)}}`;
  const applied = next.text === "(" && next.start === token.end;
  if (!applied && rules.specification.entities.has(text)) return `\\textsf{${escape(text)}}\\ `;
  if (predicates.includes(text)) return `\\textit{${text}}${applied ? "" : "\\ "}`;
  return `\\textbf{${escape(text)}}`;
}

interface Piece {
  readonly latex: string;
  readonly width: number;
}

/** One piece for each token, except that a labelled arrow is a single piece. */
function piecesOf(text: string, rules: RuleSet): Piece[] {
  const scanner = new Scanner(text);
  const token = (): string => typesetToken(scanner.next(), scanner.token, rules);
  const pieces: Piece[] = [];
  while (scanner.token.kind !== "end") {
    const { start } = scanner.token;
    let latex = "";
    if (scanner.accept("-{")) {
      while (scanner.peek().text !== "->") latex += token();
      scanner.next();
      scanner.next();
      latex = `\\xrightarrow{${latex}}`;
    } else latex = token();
    pieces.push({ latex, width: Math.min(scanner.position - start, widths.token) });
  }
  return pieces;
}

/** Fills rows with whole judgements, and breaks a judgement only if it is wider than a row. */
function rows(judgements: readonly Premise[], rules: RuleSet): string {
  const lines: string[] = [];
  let room = 0;
  for (const { text } of judgements) {
    const pieces = piecesOf(text, rules);
    if (pieces.reduce((sum, { width }) => sum + width, 4) > room) room = 0;
    else pieces.unshift({ latex: " \\qquad ", width: 4 });
    for (const { latex, width } of pieces) {
      // The braces keep a row that starts with `[` from being read as an option of `\\`.
      if (width > room) room = (lines.push("{}"), widths.row);
      lines[lines.length - 1] += latex;
      room -= width;
    }
  }
  if (lines.length === 1) return lines[0]!.slice(2);
  return `\\begin{array}{c}\n    ${lines.join(" \\\\\n    ")}\n  \\end{array}`;
}

function typesetRule({ name, premises, conclusion }: Rule, rules: RuleSet): string {
  const below = rows([conclusion], rules);
  const body =
    premises.length === 0 ? below : `\\frac{${rows(premises, rules)}}\n       {${below}}`;
  return `\\begin{equation}\n  ${body}\n  \\tag{${escape(name)}}\n\\end{equation}`;
}

function typesetEntity({ name, kind, initial }: Entity, rules: RuleSet): string {
  const value = sketch(initial, widths.token);
  const latex = value === "{}" ? "\\{\\}" : `\\texttt{${escape(value)}}`;
  const when = rules.labels.some((entity) => entity.name === name) ? "by default" : "at first";
  return `\\textsf{${escape(name)}} & ${kind} & ${when} $${latex}$ \\\\`;
}

export function typesetRules(title: string, rules: RuleSet, chosen: readonly Rule[]): string {
  const entities = [...rules.specification.entities.values()];
  return [
    "\\documentclass{article}",
    "\\usepackage{amsmath}",
    "\\usepackage[margin=2cm]{geometry}",
    "\\begin{document}",
    `\\section*{${escape(title)}}`,
    "\\begin{tabular}{lll}",
    ...entities.map((entity) => typesetEntity(entity, rules)),
    "\\end{tabular}",
    ...chosen.map((rule) => `${typesetRule(rule, rules)}\n`),
    "\\end{document}\n",
  ].join("\n");
}
