// A pattern of `match` becomes tests on a subject, and an expression for each part that it names.
// Racket writes `(list a b)` where Scheme, after Wright's matcher, writes `(a b)`.
// This is not the job of `ml`'s match compiler, which shares pure tests of tags between rules. These
// patterns call the program's own procedures, repeat under ellipses, and give Scheme expressions.
import type { Expander } from "../expander/expander.ts";
import { type Key, keyOf, type Scope } from "../expander/scope.ts";
import {
  allOf,
  anyOf,
  branch,
  call,
  constant,
  type Expression,
  procedure,
  reference,
  Variable,
} from "../expression.ts";
import { headName, type Identifier, type List, reject, type Syntax } from "../reader/syntax.ts";
import { operandOf, quotation, splitAtUnquote } from "./quotation.ts";
import { fieldOf, isRecord } from "./records.ts";
import { listOf, operandsOf } from "./shapes.ts";

export interface Analysis {
  /** Each is made only if those before it have passed. */
  readonly tests: readonly Expression[];
  readonly parts: readonly { readonly name: Identifier; readonly value: Expression }[];
}

/** How an element is read: as a pattern, or as data under a backquote. */
type Reader = (pattern: Syntax, subject: Expression) => Analysis;

const passes = (...tests: Expression[]): Analysis => ({ tests, parts: [] });

/** The least number of repetitions, if this is `...`, `___` or `..k`. */
function repetitions(syntax: Syntax | undefined): number | undefined {
  const found =
    syntax?.kind === "identifier" && /^(?:\.\.\.|___|(?:\.\.|__)(\d{1,9}))$/.exec(syntax.name);
  return found ? Number(found[1] ?? 0) : undefined;
}

export class MatchPatterns {
  private readonly racket: boolean;

  constructor(
    private readonly scope: Scope,
    private readonly expander: Expander,
    private readonly namesOnly = false,
  ) {
    this.racket = expander.features.dialect === "racket";
  }

  readonly analyse: Reader = (pattern, subject) => {
    if (pattern.kind === "identifier") {
      if (repetitions(pattern) !== undefined) reject(pattern, "this ellipsis is out of place");
      return { tests: [], parts: pattern.name === "_" ? [] : [{ name: pattern, value: subject }] };
    }
    if (pattern.kind !== "list")
      return this.data(pattern, subject, this.racket ? this.quoted : this.analyse);
    this.expander.bounds.enter(pattern);
    const analysis =
      this.combinator(pattern, subject) ??
      (this.racket
        ? this.constructed(pattern, subject)
        : this.data(pattern, subject, this.analyse));
    return this.expander.bounds.leave(analysis);
  };

  private readonly quoted: Reader = (pattern, subject) => {
    const unquoted = operandOf(pattern, "unquote");
    if (unquoted) return this.analyse(unquoted, subject);
    if (operandOf(pattern, "unquote-splicing")) {
      reject(pattern, "`,@` is supported only at the end of a pattern", "write `,name ...`");
    }
    this.expander.bounds.enter(pattern);
    return this.expander.bounds.leave(this.data(pattern, subject, this.quoted));
  };

  private data(pattern: Syntax, subject: Expression, read: Reader): Analysis {
    if (pattern.kind === "vector") return this.vector(pattern, pattern.elements, subject, read);
    if (pattern.kind !== "list") return this.equals(pattern, subject);
    const { elements, tail } = splitAtUnquote(pattern);
    const spliced = !tail && elements.length > 0 && operandOf(elements.at(-1)!, "unquote-splicing");
    if (spliced)
      return this.list(pattern, elements.slice(0, -1), spliced, subject, (part, value) =>
        (part === spliced ? this.analyse : read)(part, value),
      );
    return this.list(pattern, elements, tail, subject, read);
  }

  private equals(datum: Syntax, subject: Expression): Analysis {
    const test = datum.kind === "list" || datum.kind === "vector" ? "equal?" : "eqv?";
    return passes(this.use(test, datum, subject, quotation(datum, this.expander)));
  }

  private use(name: string, at: Syntax, ...operands: Expression[]): Expression {
    return this.expander.callLibrary(name, operands, at);
  }

  /** A name that occurs twice must match equal values. */
  private all(analyses: readonly Analysis[]): Analysis {
    const tests = analyses.flatMap((analysis) => analysis.tests);
    const parts = new Map<Key, Analysis["parts"][number]>();
    for (const part of analyses.flatMap((analysis) => analysis.parts)) {
      const earlier = parts.get(keyOf(part.name));
      if (earlier) tests.push(this.use("equal?", part.name, earlier.value, part.value));
      else parts.set(keyOf(part.name), part);
    }
    return { tests, parts: [...parts.values()] };
  }

  private combinator(pattern: List, subject: Expression): Analysis | undefined {
    const each = (patterns: readonly Syntax[]): Analysis[] =>
      patterns.map((inner) => this.analyse(inner, subject));
    const name = headName(pattern);
    switch (name) {
      case "quote":
        return this.equals(operandsOf(pattern, "'datum", 1, 1)[0]!, subject);
      case "quasiquote":
        return this.quoted(operandsOf(pattern, "`datum", 1, 1)[0]!, subject);
      case "and":
        return this.all(each(operandsOf(pattern)));
      case "or":
        return this.either(pattern, each(operandsOf(pattern)));
      case "not": {
        const matches = anyOf(each(operandsOf(pattern)).map(({ tests }) => allOf(tests)));
        return passes(this.use("not", pattern, matches));
      }
      case "?": {
        const [test, ...patterns] = operandsOf(pattern, "(? predicate pattern ...)", 1);
        return this.all([passes(this.applied(test!, subject)), ...each(patterns)]);
      }
      case this.racket ? "app" : "=": {
        const [view, inner] = operandsOf(pattern, `(${name} procedure pattern)`, 2, 2);
        return this.analyse(inner!, this.applied(view!, subject));
      }
      case "$": {
        const [type, ...fields] = operandsOf(pattern, "($ type pattern ...)", 1);
        return this.record(pattern, type!, fields, subject);
      }
      default:
        return name && /^[gs]et!$/.test(name) ? this.unsupported(pattern) : undefined;
    }
  }

  private embedded(expression: Syntax): Expression {
    return this.namesOnly ? constant(false) : this.expander.expand(expression, this.scope);
  }

  private applied(operator: Syntax, subject: Expression): Expression {
    return call(this.embedded(operator), [subject], operator.span);
  }

  private constructed(pattern: List, subject: Expression): Analysis {
    const name = headName(pattern) ?? this.unsupported(pattern);
    const operands = operandsOf(pattern);
    switch (name) {
      case "list":
        return this.list(pattern, operands, undefined, subject, this.analyse);
      case "cons":
      case "list*":
      case "list-rest": {
        const [least, most] = name === "cons" ? [2, 2] : [1, Infinity];
        const last = operandsOf(pattern, `(${name} first rest)`, least, most).at(-1);
        return this.list(pattern, operands.slice(0, -1), last, subject, this.analyse);
      }
      case "vector":
        return this.vector(pattern, operands, subject, this.analyse);
      case "==": {
        const [value] = operandsOf(pattern, "(== value)", 1, 1);
        return passes(this.use("equal?", pattern, subject, this.embedded(value!)));
      }
      case "struct": {
        const [type, fields] = operandsOf(pattern, "(struct type (pattern ...))", 2, 2);
        return this.record(pattern, type!, listOf(fields!, "a list of patterns"), subject);
      }
      case "box": {
        const [contents] = operandsOf(pattern, "(box pattern)", 1, 1);
        const inner = this.analyse(contents!, this.use("unbox", pattern, subject));
        return this.all([passes(this.use("box?", pattern, subject)), inner]);
      }
      default:
        return this.record(pattern, pattern.elements[0]!, operands, subject);
    }
  }

  private unsupported(pattern: List): never {
    const name = headName(pattern);
    if (name) reject(pattern, `the pattern \`${name}\` is not supported`);
    return reject(pattern, "expected a pattern, such as `(list a b)` or `'()`");
  }

  private record(
    pattern: List,
    type: Syntax,
    fields: readonly Syntax[],
    subject: Expression,
  ): Analysis {
    const binding =
      type.kind === "identifier" ? this.expander.resolve(type, this.scope) : undefined;
    const shape = (binding?.kind === "variable" && binding.record) || this.unsupported(pattern);
    const count = shape.mutable.length;
    if (fields.length > count || (this.racket && fields.length < count)) {
      reject(pattern, `this structure has ${count} field${count === 1 ? "" : "s"}`);
    }
    const inner = fields.map((field, index) => this.analyse(field, fieldOf(shape, index, subject)));
    return this.all([passes(isRecord(shape, subject)), ...inner]);
  }

  private either(pattern: List, analyses: readonly Analysis[]): Analysis {
    const names = analyses[0]?.parts.map(({ name }) => name) ?? [];
    const differ = (): never => reject(pattern, "each alternative must bind the same names");
    if (analyses.some(({ parts }) => parts.length !== names.length)) differ();
    const valueIn = ({ parts }: Analysis, wanted: Identifier): Expression =>
      parts.find(({ name }) => keyOf(name) === keyOf(wanted))?.value ?? differ();
    const parts = names.map((name) => ({
      name,
      value: analyses
        .slice(0, -1)
        .reduceRight(
          (later, each) => branch(allOf(each.tests), valueIn(each, name), later),
          valueIn(analyses.at(-1)!, name),
        ),
    }));
    return { tests: [anyOf(analyses.map(({ tests }) => allOf(tests)))], parts };
  }

  private vector(
    at: Syntax,
    elements: readonly Syntax[],
    subject: Expression,
    read: Reader,
  ): Analysis {
    const inner = this.list(at, elements, undefined, this.use("vector->list", at, subject), read);
    return this.all([passes(this.use("vector?", at, subject)), inner]);
  }

  private list(
    at: Syntax,
    elements: readonly Syntax[],
    tail: Syntax | undefined,
    subject: Expression,
    read: Reader,
  ): Analysis {
    const analyses: Analysis[] = [];
    let [rest, repeated] = [subject, false];
    for (let index = 0; index < elements.length; index++) {
      const least = repetitions(elements[index + 1]);
      if (least === undefined) {
        const first = read(elements[index]!, this.use("car", at, rest));
        analyses.push(passes(this.use("pair?", at, rest)), first);
        rest = this.use("cdr", at, rest);
        continue;
      }
      if (repeated || tail) {
        reject(elements[index + 1]!, "an ellipsis with another, or with a dot, is not supported");
      }
      const after = elements.length - index - 2;
      const run = after ? this.use("drop-right", at, rest, constant(after)) : rest;
      analyses.push(
        passes(this.use("%list-of-at-least?", at, rest, constant(least + after))),
        this.every(elements[index++]!, run, read),
      );
      [rest, repeated] = [this.use("take-right", at, rest, constant(after)), true];
    }
    if (!repeated) analyses.push(tail ? read(tail, rest) : passes(this.use("null?", at, rest)));
    return this.all(analyses);
  }

  private every(pattern: Syntax, list: Expression, read: Reader): Analysis {
    const element = new Variable("element");
    const subject = reference(element);
    const { tests, parts } = read(pattern, subject);
    const over = (name: string, body: Expression): Expression =>
      this.use(name, pattern, procedure([element], body), list);
    return {
      tests: tests.length > 0 ? [over("andmap", allOf(tests))] : [],
      parts: parts.map(({ name, value }) => ({
        name,
        value: value === subject ? list : over("map", value),
      })),
    };
  }
}
