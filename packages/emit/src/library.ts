/** Definitions in a target language, of which a program takes only those that it needs. */
export class Library {
  private readonly definitions = new Map<string, string>();

  /**
   * Each definition starts in the first column, directly after any comment on it. `defines` finds
   * its name, and `words` every string and identifier in a text. A later one replaces an earlier.
   */
  constructor(
    text: string,
    private readonly syntax: { readonly defines: RegExp; readonly words: RegExp },
  ) {
    let pending = "";
    // Only C's closing brace is in the first column and starts nothing.
    for (const part of text.split(/\n(?=[^\s}])/)) {
      const name = syntax.defines.exec(part)?.[1];
      if (name !== undefined) this.definitions.set(name, pending + part.trimEnd());
      pending = name === undefined && !part.endsWith("\n") ? `${pending}${part}\n` : "";
    }
  }

  has(name: string): boolean {
    return this.definitions.has(name);
  }

  /** What `text` uses, directly or not, in the library's order. */
  neededBy(text: string): string[] {
    const wordsOf = (code: string): string[] => code.match(this.syntax.words) ?? [];
    const needed = new Set(wordsOf(text));
    for (const name of needed)
      for (const word of wordsOf(this.definitions.get(name) ?? "")) needed.add(word);
    return [...this.definitions].flatMap(([name, definition]) =>
      needed.has(name) ? [definition] : [],
    );
  }
}
