import { refuse } from "@concord/core";

/** What a word processor or a PDF makes of SML: the characters, their name, and what was meant. */
const lookalikes: readonly (readonly [characters: string, name: string, meant: string])[] = [
  ["“”„″", "curly quote", '"'],
  ["‘’′´", "curly quote", "'"],
  ["−–—‐‑", "typographic dash", "-"],
  ["˜∼", "typographic tilde", "~"],
  ["ˆ", "typographic circumflex", "^"],
  ["∗×", "multiplication sign", "*"],
  ["⇒", "double arrow", "=>"],
  ["→", "arrow", "->"],
  ["≤", "less-or-equal sign", "<="],
  ["≥", "greater-or-equal sign", ">="],
  ["≠", "not-equal sign", "<>"],
  ["…", "ellipsis", "..."],
  ["λ", "Greek letter", "fn"],
  ["α", "Greek letter", "'a"],
  ["ﬀ", "ligature", "ff"],
  ["ﬁ", "ligature", "fi"],
  ["ﬂ", "ligature", "fl"],
];

/** Names a character that starts no token. */
export function refuseCharacter(text: string, start: number): never {
  const code = text.codePointAt(start)!;
  const character = String.fromCodePoint(code);
  const span = { start, end: start + character.length };
  const point = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (/\p{C}/u.test(character)) {
    refuse(span, `unexpected invisible character ${point}`, { hint: "delete it" });
  }
  const [, name = "character", meant] = lookalikes.find(([all]) => all.includes(character)) ?? [];
  const message = `unexpected ${name} \`${character}\`${code < 128 ? "" : ` (${point})`}`;
  refuse(span, message, meant ? { hint: `write \`${meant}\`` } : {});
}
