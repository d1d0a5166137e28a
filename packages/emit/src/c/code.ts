/** C text. A part that depends on a sort is a function, since a later use may settle the sort. */
export type Code = string | (() => Code) | readonly Code[];

export const code = (text: TemplateStringsArray, ...parts: readonly Code[]): Code =>
  text.flatMap((each, index) => [each, parts[index] ?? ""]);

export const commas = (items: readonly Code[]): Code =>
  items.map((item, index) => (index === 0 ? item : [", ", item]));

export function textOf(root: Code): string {
  const pending = [root];
  let text = "";
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === "string") text += part;
    else if (typeof part === "function") pending.push(part());
    else for (const each of part.toReversed()) pending.push(each);
  }
  return text;
}

/** In UTF-8. An octal escape has at most three digits, and `?` is escaped against trigraphs. */
export function stringLiteral(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    if (character === "\n") return "\\n";
    if (`"\\?`.includes(character)) return `\\${character}`;
    return byte >= 32 && byte < 127 ? character : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `"${bytes.join("")}"`;
}
