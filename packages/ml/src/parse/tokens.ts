import { limits, refuse, refuseNesting, type Span } from "@concord/core";
import { ScopedMap } from "../scoped-map.ts";
import { type Token, tokenAt } from "./lexer.ts";
import { type Fixity, initialNotation, type Notation } from "./notation.ts";

/** A parser's place in the text, and the notation in force there. */
export class Tokens {
  readonly fixities: ScopedMap<Fixity | undefined>;
  bindsLetcc: boolean;
  private readonly ahead: Token[] = [];
  private previous: Token | undefined;
  private depth = 0;

  constructor(
    private readonly text: string,
    /** Where the last token that was taken ends. */
    public end = 0,
    notation: Notation = initialNotation,
    /** Further reserved words, for a language that embeds SML. */
    private readonly keywords?: ReadonlySet<string>,
  ) {
    this.fixities = new ScopedMap(notation.fixities);
    this.bindsLetcc = notation.bindsLetcc;
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) {
      const token = tokenAt(this.text, this.ahead.at(-1)?.span.end ?? this.end);
      this.ahead.push(this.keywords?.has(token.text) ? { ...token, kind: "reserved" } : token);
    }
    return this.ahead[distance]!;
  }

  take(): Token {
    this.end = this.peek().span.end;
    return (this.previous = this.ahead.shift()!);
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  accept(text: string): boolean {
    return this.at(text) && Boolean(this.take());
  }

  expect(text: string, hint?: string): Token {
    if (this.at(text)) return this.take();
    // In `fn r=>!r`, the arrow is swallowed by a longer symbol.
    const last = this.previous;
    if (/^\W/.test(text) && last?.kind === "identifier" && last.text.startsWith(text)) {
      refuse(last.span, `expected \`${text}\`, found \`${last.text}\``, {
        hint: `put a space after \`${text}\``,
      });
    }
    return this.unexpected(`\`${text}\``, hint);
  }

  /** Expects the token that ends what `opener` began. */
  close(text: string, opener: Token): void {
    if (this.accept(text)) return;
    const notes = [{ span: opener.span, message: `to match this \`${opener.text}\`` }];
    refuse(this.peek().span, this.mismatch(`\`${text}\``), { notes });
  }

  unexpected(wanted: string, hint?: string): never {
    refuse(this.peek().span, this.mismatch(wanted), hint === undefined ? {} : { hint });
  }

  private mismatch(wanted: string): string {
    const { kind, text } = this.peek();
    const shown = text.length > 30 ? `${text.slice(0, 29)}…` : text;
    return `expected ${wanted}, found ${kind === "end" ? endOfInput : `\`${shown}\``}`;
  }

  /** From the start of `first` to the end of the last token taken. */
  since(first: { readonly span: Span }): Span {
    return { start: first.span.start, end: this.end };
  }

  /** One or more. */
  separated<Item>(separator: string, item: (tokens: Tokens) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  /** Every recursive rule of the grammar runs between `descend` and `ascend`. */
  descend(): void {
    if (++this.depth > limits.nesting) refuseNesting(this.peek().span);
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  get notation(): Notation {
    return { fixities: new Map(this.fixities as ScopedMap<Fixity>), bindsLetcc: this.bindsLetcc };
  }

  /** The fixity of the next token, if it is an infix identifier. */
  infix(): Fixity | undefined {
    const { kind, text } = this.peek();
    return kind === "identifier" || text === "=" ? this.fixities.get(text) : undefined;
  }
}

export const endOfInput = "the end of the input";
