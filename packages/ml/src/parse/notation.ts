export interface Fixity {
  readonly precedence: number;
  readonly rightAssociative: boolean;
}

/** What earlier declarations have changed in how later text parses. */
export interface Notation {
  readonly fixities: ReadonlyMap<string, Fixity>;
  /** Once a program binds the name `letcc`, it is an ordinary identifier. */
  readonly bindsLetcc: boolean;
}

const infixes = (precedence: number, names: string, rightAssociative = false): [string, Fixity][] =>
  names.split(" ").map((name) => [name, { precedence, rightAssociative }]);

export const initialNotation: Notation = {
  fixities: new Map([
    ...infixes(7, "* / div mod"),
    ...infixes(6, "+ - ^"),
    ...infixes(5, ":: @", true),
    ...infixes(4, "= <> < > <= >="),
    ...infixes(3, ":= o"),
    ...infixes(0, "before"),
  ]),
  bindsLetcc: false,
};
