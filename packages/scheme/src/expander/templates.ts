// The templates of `syntax-rules`.
import { type Alias, type Identifier, listSyntax, reject, type Syntax } from "../reader/syntax.ts";
import type { Matched, Matches, RuleContext } from "./patterns.ts";
import { aliasIn, type Key, keyOf } from "./scope.ts";

/** One use of a macro. */
interface Use {
  readonly form: Syntax;
  readonly matches: Matches;
  readonly aliases: Map<Key, Alias>;
  /** The round that each enclosing ellipsis is in, outermost first. */
  readonly rounds: number[];
}

type Filler = (use: Use) => Syntax;
type Splicer = (use: Use, into: Syntax[]) => void;

/** A variable under `n` ellipses in its pattern steps with the innermost `n` in the template. */
function matchAt({ matches, rounds }: Use, key: Key, from: number, to: number): Matched {
  let matched = matches.get(key)!;
  for (let level = from; level < to; level++) matched = (matched as Matched[])[rounds[level]!]!;
  return matched;
}

export class Template {
  /** For each enclosing ellipsis, the sequences that it steps through. */
  private readonly ellipses: ((use: Use) => Matched[])[][] = [];
  private readonly filler: Filler;

  constructor(
    template: Syntax,
    private readonly depths: ReadonlyMap<Key, number>,
    private readonly context: RuleContext,
  ) {
    this.filler = this.compile(template, false);
  }

  fill(form: Syntax, matches: Matches): Syntax {
    return this.filler({ form, matches, aliases: new Map(), rounds: [] });
  }

  /** Inside `(... template)`, which is `escaped`, an ellipsis is an ordinary identifier. */
  private compile(template: Syntax, escaped: boolean): Filler {
    const { expander, isEllipsis } = this.context;
    if (template.kind === "identifier") {
      if (!escaped && isEllipsis(template)) reject(template, "an ellipsis must follow a template");
      return this.depths.has(keyOf(template)) ? this.variable(template) : this.renamed(template);
    }
    if (template.kind !== "list" && template.kind !== "vector") return () => template;

    const { elements } = template;
    if (!escaped && elements.length === 2 && isEllipsis(elements[0])) {
      return this.compile(elements[1]!, true);
    }
    expander.bounds.enter(template);
    const parts: Splicer[] = [];
    for (let index = 0; index < elements.length; index++) {
      const [element, start] = [elements[index]!, index];
      while (!escaped && isEllipsis(elements[index + 1])) index++;
      parts.push(this.repeated(element, index - start, escaped));
    }
    const tail = "tail" in template && template.tail && this.compile(template.tail, escaped);

    return expander.bounds.leave<Filler>((use) => {
      const filled: Syntax[] = [];
      for (const part of parts) part(use, filled);
      const span = template.span ?? use.form.span;
      const result: Syntax =
        template.kind === "vector"
          ? { kind: "vector", elements: filled, span }
          : listSyntax(filled, tail ? tail(use) : undefined, span);
      expander.bounds.spend(1 + ("elements" in result ? result.elements.length : 0), use.form);
      return result;
    });
  }

  private repeated(template: Syntax, times: number, escaped: boolean): Splicer {
    if (times === 0) {
      const fill = this.compile(template, escaped);
      return (use, into) => into.push(fill(use));
    }
    const { expander } = this.context;
    expander.bounds.enter(template);
    const level = this.ellipses.push([]) - 1;
    const splice = this.repeated(template, times - 1, escaped);
    const [first, ...others] = this.ellipses.pop()!;
    if (!first) reject(template, "no pattern variable here repeats as the ellipses after it ask");

    return expander.bounds.leave<Splicer>((use, into) => {
      const { length } = first(use);
      if (others.some((other) => other(use).length !== length)) {
        reject(use.form, "this macro repeats sequences of different lengths together");
      }
      if (times > 1) expander.bounds.spend(length, use.form);
      for (let round = 0; round < length; round++) {
        use.rounds[level] = round;
        splice(use, into);
      }
    });
  }

  private variable(name: Identifier): Filler {
    const key = keyOf(name);
    const to = this.ellipses.length;
    const from = to - this.depths.get(key)!;
    if (from < 0) reject(name, `\`${name.name}\` needs as many ellipses as it has in its pattern`);
    for (let level = from; level < to; level++) {
      this.ellipses[level]!.push((use) => matchAt(use, key, from, level) as Matched[]);
    }
    return (use) => matchAt(use, key, from, to) as Syntax;
  }

  private renamed(original: Identifier): Filler {
    const { scope } = this.context;
    return ({ aliases, form }) => {
      const alias = aliasIn(aliases, original, scope);
      return { kind: "identifier", name: original.name, alias, span: original.span ?? form.span };
    };
  }
}
