// A whole document. It needs only packages that every LaTeX installation has.
import { type Derivation, escapeText, type Field } from "@concord/core";
import { escapeLatex } from "@concord/harness";
import { clip } from "../table.ts";
import { describeEnd, describeStack, type TraceFormat } from "./format.ts";

/** TeX has a greatest line length and a greatest dimension, so no text may be long. */
const longest = { text: 600, judgement: 70 };

const code = (text: string, width = longest.text): string =>
  `\\texttt{${escapeLatex(clip(text, width))}}`;

const row = (name: string, latex: string): string => `\\field{${escapeLatex(name)}}{${latex}}`;

const arrow = (label: string): string =>
  label === "" ? "\\longrightarrow" : `\\xrightarrow{${code(label, longest.judgement)}}`;

function fieldRow({ name, text, mark }: Field): string {
  if (mark === undefined) return row(name, code(text));
  const redex = `\\underline{${code(text.slice(mark.start, mark.end))}}`;
  return row(
    name,
    [code(text.slice(0, mark.start)), redex, code(text.slice(mark.end))].join("\\hspace{0pt}"),
  );
}

function tree({ rule, from, label, to, premises }: Derivation): string {
  const [left, right] = [from, to].map((term) => code(term, longest.judgement));
  const judgement = rule === "…" ? "\\vdots" : `${left} ${arrow(label)} ${right}`;
  const name = rule === "…" ? "" : escapeLatex(clip(rule, longest.judgement));
  return `\\infer{${name}}{${premises.map(tree).join("\\qquad")}}\n  {${judgement}}`;
}

export const latexFormat: TraceFormat = {
  begin: (title) => [
    String.raw`\documentclass{article}
\usepackage{amsmath,graphicx}
\usepackage[margin=2cm]{geometry}
\raggedright
\newcommand{\step}[3]{\par\filbreak\medskip\noindent\makebox[3em][r]{#1\quad}\textbf{#2}\quad#3\par}
\newcommand{\field}[2]{\noindent\hangindent10em\hspace{3em}\makebox[7em][l]{\textsf{#1}}{\small#2}\par}
\newcommand{\infer}[3]{\begin{array}[b]{@{}c@{}}#2\\\hline\rule{0pt}{2.5ex}#3\end{array}\rlap{\raisebox{2.3ex}{\,\scriptsize#1}}}
\newsavebox{\tree}
\newcommand{\derivation}[1]{\sbox{\tree}{\small$#1$}\begin{center}\ifdim\wd\tree>.9\linewidth
  \resizebox{.9\linewidth}{!}{\usebox{\tree}}\else\usebox{\tree}\fi\end{center}}
\begin{document}`,
    `\\section*{${escapeLatex(clip(title, longest.text))}}`,
  ],

  step({ step, rule, event, fields, label, stack, derivation }, place) {
    const remarks = [event && `(${event})`, place && `at ${place.line}:${place.column}`];
    const [first, ...others] = fields.map(fieldRow);
    return [
      `\\step{${step}}{${escapeLatex(clip(rule, longest.text))}}{${remarks.filter(Boolean).join(" ")}}`,
      first,
      label && row("arrow", `$${arrow(label)}$`),
      ...others,
      stack && row("frames", code(describeStack(stack))),
      derivation && `\\derivation{${tree(derivation)}}`,
    ].filter((line): line is string => Boolean(line));
  },

  output: (text) => [row("prints", code(`"${escapeText(text)}"`))],

  end: (end) => [`\\bigskip\\noindent ${code(describeEnd(end))}`, "\\end{document}"],
};
