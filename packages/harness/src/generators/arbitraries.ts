// The generators as fast-check arbitraries. Shrinking keeps whatever generation promised.
import { factsOf, nodesOf, type Term } from "@concord/core";
import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { Dice } from "./dice.ts";
import { hasType, isSyntacticValue } from "./has-type.ts";
import { smallerTerms } from "./smaller-terms.ts";
import { showTermType, type TermType } from "./type.ts";
import { evaluationContext, holeName, isEvaluationContext } from "./typed/contexts.ts";
import { TermBuilder, type TermOptions } from "./typed/generate.ts";
import { hasValues, syntacticValue } from "./typed/introduce.ts";
import { inhabited } from "./typed/scope.ts";
import { type UntypedOptions, untypedTerm } from "./untyped.ts";

export class Generated<Item> extends Arbitrary<Item> {
  constructor(
    private readonly draw: (dice: Dice) => Item,
    private readonly smaller: (item: Item) => Generator<Item>,
  ) {
    super();
  }

  generate(random: Random): Value<Item> {
    return new Value(this.draw(Dice.from(random)), undefined);
  }

  canShrinkWithoutContext(_item: unknown): _item is Item {
    return false;
  }

  shrink(item: Item): Stream<Value<Item>> {
    return new Stream(this.smaller(item)).map((smaller) => new Value(smaller, undefined));
  }
}

export interface TypedTerm {
  readonly term: Term;
  /** A type that the term has. It may not be the most general one. */
  readonly type: TermType;
}

/** Duba and Harper's own language: the λ-calculus with `letcc` and `throw`. */
const isInPaper = (node: Term): boolean =>
  node.kind === "constant"
    ? isPlain(node.value)
    : node.kind === "variable" ||
      node.kind === "lambda" ||
      node.kind === "apply" ||
      factsOf(node).feature === "callcc";

const isPure = (term: Term): boolean => [...nodesOf(term)].every(isInPaper);

const isPlain = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "boolean";

function typed(
  options: TermOptions,
  build: (builder: TermBuilder) => Term,
  keeps: (term: Term) => boolean = () => true,
  typing: TermOptions = options,
): Arbitrary<TypedTerm> {
  function draw(dice: Dice): TypedTerm {
    const builder = new TermBuilder(dice, options);
    for (const type of [builder.type, builder.answer]) {
      if (inhabited(type, builder.scope)) continue;
      throw new RangeError(`cannot generate a term of type ${showTermType(type)} in this scope`);
    }
    return { term: build(builder), type: builder.type };
  }
  return new Generated(draw, function* ({ term, type }) {
    for (const smaller of smallerTerms(term)) {
      if (!hasType(smaller, type, typing) || !keeps(smaller)) continue;
      if (!options.pure || isPure(smaller)) yield { term: smaller, type };
    }
  });
}

/** Well-typed terms, each with its type. They are closed unless `scope` is given. */
export const termsWithTypes = (options: TermOptions = {}): Arbitrary<TypedTerm> =>
  typed(options, (builder) => builder.program());

/** Well-typed terms. They are closed unless `scope` is given. */
export const typedTerms = (options: TermOptions = {}): Arbitrary<Term> =>
  termsWithTypes(options).map(({ term }) => term);

/** Variables, constants, functions, and data made of them. */
export function typedValues(options: TermOptions & { readonly type: TermType }): Arbitrary<Term> {
  function build(builder: TermBuilder): Term {
    const { type, scope, size } = builder;
    if (hasValues(type, scope)) return syntacticValue(builder, type, scope, size);
    throw new RangeError(`no value of type ${showTermType(type)} can be written in this scope`);
  }
  return typed(options, build, isSyntacticValue).map(({ term }) => term);
}

export interface ContextOptions extends TermOptions {
  /** The type of the terms that `plug` may put in. */
  readonly hole: TermType;
  /** Whether a delimiter may enclose the hole. By default none does. */
  readonly delimiters?: boolean;
}

/** Well-typed evaluation contexts. With the feature `exceptions`, handlers may enclose the hole. */
export const evaluationContexts = (options: ContextOptions): Arbitrary<Term> =>
  typed(
    options,
    (builder) => evaluationContext(builder, options, builder.type, builder.scope, builder.size),
    isEvaluationContext,
    { ...options, scope: { ...options.scope, [holeName]: options.hole } },
  ).map(({ term }) => term);

/** Closed terms, most of them ill-typed. */
export const untypedTerms = (options: UntypedOptions = {}): Arbitrary<Term> =>
  new Generated(
    (dice) => untypedTerm(dice, options),
    function* (term) {
      for (const smaller of smallerTerms(term)) if (!options.pure || isPure(smaller)) yield smaller;
    },
  );
