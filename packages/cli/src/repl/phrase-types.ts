import type { Diagnostic } from "@concord/core";
import { inferSml, type Phrase, type SmlSession } from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";

export interface PhraseTyping {
  /** Its declarations, as SML's top level would list them but with no values. */
  readonly lines: readonly string[];
  readonly error?: Diagnostic;
  /** Whether its type holds only if no capture reaches its delimiter. */
  readonly isConditional?: boolean;
}

/** Types never stop a phrase. One that has no type is run, and so are those that use it. */
export class PhraseTypes {
  private readonly untyped = new Set<Phrase>();

  constructor(
    private readonly session: SmlSession,
    private readonly options: Parameters<typeof inferSml>[1],
  ) {}

  of(phrase: Phrase): PhraseTyping {
    const before = this.session.history.typedBefore(phrase);
    const typed = before.filter((each) => !this.untyped.has(each));
    const inferred = phrase.uses.some((used) => this.untyped.has(used))
      ? undefined
      : inferSml(this.textOf([...typed, phrase]), {
          ...this.options,
          phraseStart: phrase.span.start,
        });
    if (inferred && !isLeft(inferred)) {
      const own = inferred.right.declarations.filter(({ span }) => span.start >= phrase.span.start);
      const isConditional = phrase.isExpression && inferred.right.differentAnswer !== undefined;
      return { lines: own.map(({ text }) => text), isConditional };
    }
    this.untyped.add(phrase);
    // An error may only be the echo of a declaration that was left out.
    const isEcho = before.some((each) => each.isStatic && this.untyped.has(each));
    return inferred && !isEcho ? { lines: [], error: inferred.left } : { lines: [] };
  }

  retract(phrase: Phrase): void {
    this.untyped.add(phrase);
  }

  /** The session's text with all else blanked out, so that positions stay as they are. */
  private textOf(phrases: readonly Phrase[]): string {
    let text = "";
    for (const { span } of phrases) {
      text += `${" ".repeat(span.start - text.length)}${this.session.text.slice(span.start, span.end)};`;
    }
    return text;
  }
}
