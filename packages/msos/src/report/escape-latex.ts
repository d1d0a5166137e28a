/** The characters beyond ASCII that Concord's own messages and traces use. */
const mathematical: Readonly<Record<string, string>> = {
  "…": "\\ldots",
  "·": "\\cdot",
  "×": "\\times",
  "∘": "\\circ",
  "•": "\\bullet",
  "→": "\\rightarrow",
  "←": "\\leftarrow",
  "↦": "\\mapsto",
  "⊢": "\\vdash",
  "⟨": "\\langle",
  "⟩": "\\rangle",
  "⟦": "[\\![",
  "⟧": "]\\!]",
  "▷": "\\triangleright",
  "◁": "\\triangleleft",
  γ: "\\gamma",
  θ: "\\theta",
  κ: "\\kappa",
  λ: "\\lambda",
  ρ: "\\rho",
  σ: "\\sigma",
};

/**
 * Makes any text plain, for LaTeX's text mode: nothing in it reaches TeX as a command, a ligature,
 * or a character with no glyph. It needs no package.
 */
export const escapeLatex = (text: string): string =>
  text.replace(/[^A-Za-z0-9.,:;()+=/*'-]|-(?=-)|'(?=')/gu, (character) => {
    const code = character.codePointAt(0)!;
    if (" \t\n".includes(character)) return "\\ ";
    if ("-'".includes(character)) return `${character}{}`;
    if (code > 32 && code < 127) return `\\texttt{\\char${code}}`;
    const symbol = mathematical[character];
    if (symbol) return `\\ensuremath{${symbol}}`;
    return `\\texttt{\\char92}u${code.toString(16).padStart(4, "0")}`;
  });
