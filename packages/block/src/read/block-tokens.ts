import { type Token, Tokens } from "@concord/ml";
import { blockKeywords } from "../spelling.ts";

/** SML's tokens and the block language's keywords. Those may still be labels, as in `#new r`. */
export class BlockTokens extends Tokens {
  private labelMayFollow = false;

  constructor(text: string) {
    super(text, 0, undefined, blockKeywords);
  }

  override peek(distance = 0): Token {
    const token = super.peek(distance);
    if (distance > 0 || !this.labelMayFollow || !blockKeywords.has(token.text)) return token;
    return { ...token, kind: "identifier", qualifiers: [], name: token.text };
  }

  override take(): Token {
    const token = super.take();
    this.labelMayFollow = token.text === "#" || token.text === "{" || token.text === ",";
    return token;
  }
}
