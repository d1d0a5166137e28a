/** A mistake, as one replacement in one source file. */
export interface Bug {
  readonly name: string;
  readonly description: string;
  /** From the root of the repository. */
  readonly file: string;
  /** It must occur once in the file. White space and trailing commas do not count. */
  readonly correct: string;
  readonly mistaken: string;
}

const escaped = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");

/** Matches a snippet however a formatter has laid it out. */
function anyLayoutOf(snippet: string): RegExp {
  const characters = [...snippet.replace(/\s/g, "").replace(/,(?=[)\]}])/g, "")];
  const patterns = characters.map(
    (each, at) => (at > 0 && ")]}".includes(each) ? "(?:,\\s*)?" : "") + escaped(each),
  );
  return new RegExp(patterns.join("\\s*"), "g");
}

/** The text of the bug's file, with the bug in it. */
export function withBug({ name, file, correct, mistaken }: Bug, source: string): string {
  const pattern = anyLayoutOf(correct);
  const found = source.match(pattern)?.length ?? 0;
  if (found === 1) return source.replace(pattern, () => mistaken);
  throw new Error(
    `the seeded bug ${name} no longer applies: ${file} has \`${correct}\` ${found} times, not once`,
  );
}
