import { refuse, type Span } from "@concord/core";

export interface Token extends Span {
  readonly kind: (typeof kinds)[number] | "end";
  readonly text: string;
}

/** One for each group of `tokenSyntax`. */
const kinds = ["name", "variable", "integer", "string", "quoted", "line", "symbol"] as const;

const tokenSyntax =
  /(%?[a-z]\w*(?:-\w+)*'*)|([A-Z]\w*'*)|(-?\d+)|("[^"\\\n]*(?:\\.[^"\\\n]*)*")|('[^'\\\n]*(?:\\.[^'\\\n]*)*')|(-{3,})|(\|->|\|-|->|-\{|#\{|[()[\]{}<>,=|/_@#$])/y;

const blankSyntax = /\s+|\/\/.*/y;

/** The tokens of a rule file or a funcon term, one at a time. */
export class Scanner {
  token!: Token;
  /** Where the token before `token` ended. */
  position!: number;

  constructor(readonly text: string) {
    this.moveTo(0);
  }

  moveTo(position: number): void {
    this.position = position;
    this.token = this.tokenAt(position);
  }

  next(): Token {
    const { token } = this;
    this.moveTo(token.end);
    return token;
  }

  /** The token after `token`. */
  peek(): Token {
    return this.tokenAt(this.token.end);
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string, what = `\`${text}\``): void {
    if (!this.accept(text)) this.fail(what);
  }

  fail(what: string, hint?: string): never {
    const { kind, text } = this.token;
    const found = kind === "end" ? "the end of the text" : `\`${text.slice(0, 40)}\``;
    return refuse(this.token, `expected ${what}, found ${found}`, hint ? { hint } : {});
  }

  /** From `start` to the end of what has been read. */
  since(start: number): Span {
    return { start, end: this.position };
  }

  private tokenAt(start: number): Token {
    blankSyntax.lastIndex = start;
    while (blankSyntax.test(this.text)) start = blankSyntax.lastIndex;
    if (start === this.text.length) return { kind: "end", text: "", start, end: start };
    tokenSyntax.lastIndex = start;
    const match = tokenSyntax.exec(this.text) ?? this.refuseCharacter(start);
    const kind = kinds[match.indexOf(match[0], 1) - 1]!;
    return { kind, text: match[0], start, end: tokenSyntax.lastIndex };
  }

  private refuseCharacter(start: number): never {
    const character = String.fromCodePoint(this.text.codePointAt(start)!);
    const span = { start, end: start + character.length };
    if (`"'`.includes(character)) refuse(span, "this quotation is not closed on its line");
    const plain = { "⊢": "|-", "↦": "|->", "→": "->", ρ: "Rho" }[character];
    const hint = plain ? { hint: `write \`${plain}\`` } : {};
    return refuse(span, `unexpected character ${JSON.stringify(character)}`, hint);
  }
}

/** What a string or a quoted name stands for. Both take JSON's escapes. */
export function unquote(token: Token): string {
  const inside = token.text.slice(1, -1).replace(/\\.|"/g, (part) => {
    return part === '"' ? '\\"' : part === "\\'" ? "'" : part;
  });
  try {
    return JSON.parse(`"${inside}"`) as string;
  } catch {
    return refuse(token, "this quotation has a control character or an unknown escape", {
      hint: "the escapes are JSON's, such as \\n, \\\" and \\u00e9",
    });
  }
}

/** Text that has been read once already, on one line and without its comments. */
export function oneLine(text: string): string {
  const scanner = new Scanner(text);
  let line = "";
  while (scanner.token.kind !== "end") {
    line += (scanner.token.start > scanner.position ? " " : "") + scanner.next().text;
  }
  return line;
}
