import { BadInput } from "../bad-input.ts";

const piece = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s'"\\])|([^'"\s\\]+|\\)/gsy;
const shellOperator = /^(\|\|?|&&?|;|\d?[<>].*)$/;

/** The words of a command. Quotes group as they do in a shell, and nothing is expanded. */
export function splitCommand(text: string): string[] {
  const words: string[] = [];
  for (let rest = text.trim(); rest !== "";) {
    const pieces = [...rest.matchAll(piece)];
    const written = pieces.map(([whole]) => whole).join("");
    rest = rest.slice(written.length);
    if (/^['"]/.test(rest)) throw new BadInput(`--against: a ${rest[0]} is never closed`);
    if (shellOperator.test(written)) {
      throw new BadInput(
        `--against runs no shell, so \`${written}\` has no meaning; use a script, or sh -c '...' sh {}`,
      );
    }
    const parts = pieces.map(
      ([, single, double, escaped, bare]) =>
        single ?? double?.replace(/\\(["\\])/g, "$1") ?? escaped ?? bare,
    );
    words.push(parts.join(""));
    rest = rest.trimStart();
  }
  if (!words[0]) throw new BadInput("--against needs a name or a command");
  return words;
}
