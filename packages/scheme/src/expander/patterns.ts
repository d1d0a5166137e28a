// The patterns of `syntax-rules`, as in R7RS section 4.3.2.
import { type Identifier, listSyntax, reject, type Syntax } from "../reader/syntax.ts";
import type { Expander } from "./expander.ts";
import { type Key, keyOf, type Scope } from "./scope.ts";

/** What one `syntax-rules` form says about all its rules. */
export interface RuleContext {
  readonly literals: ReadonlySet<Key>;
  readonly isEllipsis: (syntax: Syntax | undefined) => boolean;
  readonly scope: Scope;
  readonly expander: Expander;
}

/** What a pattern variable matched: one level of array for each ellipsis that it is under. */
export type Matched = Syntax | Matched[];
export type Matches = Map<Key, Matched>;

/** Adds to `matches`, or says that the input does not match. */
type Matcher = (input: Syntax, scope: Scope, matches: Matches) => boolean;

export class Pattern {
  /** How many ellipses each variable is under. */
  readonly depths = new Map<Key, number>();
  readonly match: Matcher;

  constructor(
    pattern: Syntax,
    private readonly context: RuleContext,
  ) {
    this.match = this.compile(pattern, 0);
  }

  private compile(pattern: Syntax, depth: number): Matcher {
    switch (pattern.kind) {
      case "identifier":
        return this.identifier(pattern, depth);
      case "literal":
        return (input) => input.kind === "literal" && input.value === pattern.value;
      case "keyword":
        return (input) => input.kind === "keyword" && input.name === pattern.name;
      case "unsupported":
        return reject(pattern, `${pattern.feature} are not supported`);
      case "list":
        return this.list(pattern, pattern.elements, pattern.tail, depth);
      case "vector": {
        const match = this.list(pattern, pattern.elements, undefined, depth);
        return (input, scope, matches) =>
          input.kind === "vector" && match({ ...input, kind: "list" }, scope, matches);
      }
    }
  }

  private identifier(pattern: Identifier, depth: number): Matcher {
    const { expander, literals, isEllipsis, scope: home } = this.context;
    const key = keyOf(pattern);
    if (literals.has(key)) {
      return (input, scope) =>
        input.kind === "identifier" &&
        input.name === pattern.name &&
        expander.resolve(input, scope) === expander.resolve(pattern, home);
    }
    if (pattern.name === "_") return () => true;
    if (isEllipsis(pattern)) reject(pattern, "a list may have one ellipsis, after a pattern");
    if (this.depths.has(key)) reject(pattern, `\`${pattern.name}\` is in this pattern twice`);
    this.depths.set(key, depth);
    return (input, _scope, matches) => Boolean(matches.set(key, input));
  }

  private list(
    whole: Syntax,
    elements: readonly Syntax[],
    tail: Syntax | undefined,
    depth: number,
  ): Matcher {
    const { expander, isEllipsis } = this.context;
    expander.bounds.enter(whole);
    const repeatAt = elements.findIndex((_, index) => isEllipsis(elements[index + 1]));
    const repeat = repeatAt < 0 ? undefined : this.repeated(elements[repeatAt]!, depth + 1);
    const fixed: Matcher[] = [];
    for (const element of repeat ? elements.toSpliced(repeatAt, 2) : elements) {
      fixed.push(this.compile(element, depth));
    }
    const rest = tail && this.compile(tail, depth);

    return expander.bounds.leave<Matcher>((input, scope, matches) => {
      const [given, end] = input.kind === "list" ? [input.elements, input.tail] : [[], input];
      const spare = given.length - fixed.length;
      if (spare < 0 || (!rest && (end || (spare > 0 && !repeat)))) return false;
      for (const [index, match] of fixed.entries()) {
        const skipped = repeat && index >= repeatAt ? spare : 0;
        if (!match(given[index + skipped]!, scope, matches)) return false;
      }
      expander.bounds.spend(spare >> 3, input);
      if (repeat && !repeat(given.slice(repeatAt, repeatAt + spare), scope, matches)) return false;
      const left = repeat ? [] : given.slice(fixed.length);
      return !rest || rest(listSyntax(left, end, input.span), scope, matches);
    });
  }

  private repeated(
    pattern: Syntax,
    depth: number,
  ): (inputs: readonly Syntax[], scope: Scope, matches: Matches) => boolean {
    const before = this.depths.size;
    const match = this.compile(pattern, depth);
    const keys = [...this.depths.keys()].slice(before);
    return (inputs, scope, matches) => {
      const columns = keys.map((): Matched[] => []);
      for (const input of inputs) {
        if (!match(input, scope, matches)) return false;
        keys.forEach((key, index) => columns[index]!.push(matches.get(key)!));
      }
      keys.forEach((key, index) => matches.set(key, columns[index]!));
      return true;
    };
  }
}
