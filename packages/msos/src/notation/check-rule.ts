// A rule is run by matching the left of its conclusion, checking its premises in order, and
// building the right of its conclusion. This checks that each metavariable is bound by then.
import { didYouMean, refuse } from "@concord/core";
import { Builtin } from "../terms/builtins.ts";
import {
  argsOf,
  type Equation,
  type Mention,
  partsOf,
  type Pattern,
  type Premise,
  type Rule,
  type Transition,
} from "./rule.ts";

/** Passes over rules recurse on their terms, and compiled rules have a local for each part. */
const limits = { depth: 100, parts: 2000 };

const patternsOf = (...groups: (readonly Mention[])[]): Pattern[] =>
  groups.flat().map(({ pattern }) => pattern);

const leftOf = ({ source, inherited, before }: Transition): Pattern[] => [
  source,
  ...patternsOf(inherited, before),
];

const rightOf = ({ target, label, after }: Transition): Pattern[] => [
  target,
  ...patternsOf(label, after),
];

/** Every term that is written in a judgement. */
export function termsOf(judgement: Premise): Pattern[] {
  switch (judgement.kind) {
    case "transition":
      return [...leftOf(judgement), ...rightOf(judgement)];
    case "equation":
      return [judgement.pattern, judgement.term];
    case "value":
      return [judgement.term];
    case "fresh-id":
    case "fresh-loc":
      return [judgement.pattern];
  }
}

export function checkRule(
  written: readonly Premise[],
  conclusion: Premise,
): Pick<Rule, "funcon" | "premises" | "conclusion"> {
  checkSize([...written, conclusion].flatMap(termsOf));
  if (conclusion.kind !== "transition" && (conclusion.kind !== "value" || conclusion.negated)) {
    return refuse(conclusion.span, "a conclusion is a transition, or `val(…)`");
  }
  const subject = conclusion.kind === "value" ? conclusion.term : conclusion.source;
  if (subject.kind !== "funcon") {
    return refuse(subject.span, "a conclusion must be about a funcon, as in `name(A, B)`");
  }

  const scope = new Scope();
  scope.match(conclusion.kind === "value" ? [subject] : leftOf(conclusion));
  const premises = written.map((premise) => scope.premise(premise));
  if (conclusion.kind === "transition") scope.build(rightOf(conclusion));
  else {
    // So being a value depends only on a term's parts, and deciding it always ends.
    const other = premises.find(
      (premise) => premise.kind !== "value" || premise.negated || premise.term.kind !== "variable",
    );
    if (other) refuse(other.span, "a rule for values may have only premises of the form `val(X)`");
  }
  return { funcon: subject.funcon, premises, conclusion };
}

function checkSize(terms: readonly Pattern[]): void {
  let parts = 0;
  const visit = (pattern: Pattern, depth: number): void => {
    if (depth > limits.depth) refuse(pattern.span, `a rule may nest at most ${limits.depth} deep`);
    if (++parts > limits.parts)
      refuse(pattern.span, `a rule may have at most ${limits.parts} parts`);
    for (const arg of argsOf(pattern)) visit(arg, depth + 1);
  };
  for (const term of terms) visit(term, 1);
}

class Scope {
  private readonly bound = new Set<string>();

  premise(premise: Premise): Premise {
    switch (premise.kind) {
      case "value":
        this.build([premise.term]);
        return premise;
      case "equation":
        return this.equation(premise);
      case "transition":
        this.build(leftOf(premise));
        this.match(rightOf(premise));
        return premise;
      case "fresh-id":
      case "fresh-loc":
        if (!this.isUnbound(premise.pattern)) {
          refuse(premise.pattern.span, `\`${premise.kind}\` takes a metavariable that is new`);
        }
        this.match([premise.pattern]);
        return premise;
    }
  }

  match(patterns: readonly Pattern[]): void {
    for (const part of patterns.flatMap(partsOf)) {
      if (part.kind === "variable") this.bound.add(part.name);
      if (part.kind === "call") {
        refuse(part.span, "this term is matched, so it cannot compute", {
          hint: "put a metavariable here, and give an equation for it as a premise",
        });
      }
    }
  }

  build(patterns: readonly Pattern[]): void {
    for (const part of patterns.flatMap(partsOf)) {
      if (part.kind === "variable" && this.isUnbound(part)) {
        refuse(part.span, `the metavariable \`${part.name}\` is not bound yet`, {
          hint:
            didYouMean(part.name, this.bound) ??
            "the left of the conclusion, or an earlier premise, must bind it",
        });
      }
      const [operator, ...operands] = part.kind === "call" ? part.args : [];
      if (operator?.kind === "constant" && operator.value instanceof Builtin) {
        const { name, arity } = operator.value;
        if (arity !== operands.length) {
          refuse(part.span, `\`@${name}\` takes ${arity} argument${arity === 1 ? "" : "s"}`);
        }
      }
    }
  }

  /** The side that computes, or else the side that is already known, is the one to build. */
  private equation(written: Equation): Equation {
    const rank = (side: Pattern): number => {
      const parts = partsOf(side);
      if (parts.some(({ kind }) => kind === "call")) return 3;
      if (parts.some((part) => this.isUnbound(part))) return 0;
      return parts.some(({ kind }) => kind === "wildcard") ? 1 : 2;
    };
    const swapped = { ...written, pattern: written.term, term: written.pattern };
    const equation = rank(written.pattern) > rank(written.term) ? swapped : written;
    this.build(equation.negated ? [equation.term, equation.pattern] : [equation.term]);
    this.match([equation.pattern]);
    return equation;
  }

  private isUnbound(pattern: Pattern): boolean {
    return pattern.kind === "variable" && !this.bound.has(pattern.name);
  }
}
