// The CPS transform of Duba, Harper and MacQueen, "Typing first-class continuations in ML",
// section 3.4, and its extension to the whole core. `bar(M)` is the paper's M with a bar over it.
import {
  call,
  core,
  type Declaration,
  type Lambda,
  type Let,
  nodesOf,
  type Operation,
  recurse,
  type Recursion,
  type Term,
} from "@concord/core";
import { raisedTag } from "../ending.ts";
import { nameOperands, regroup } from "../regroup.ts";
import { _, ap, match, namesApartFrom, tagged, λ } from "./notation.ts";
import { empty, prelude } from "./prelude.ts";

/** Whether a term is in the language of section 3.1, with constants. */
export function inPapersFragment(term: Term): boolean {
  const kinds: readonly Term["kind"][] = ["variable", "constant", "lambda", "apply", "throw"];
  for (const node of nodesOf(term)) {
    if (node.kind === "letcc" ? node.binds === "function" : !kinds.includes(node.kind))
      return false;
  }
  return true;
}

/**
 * A term with no control operator and no handler. On the paper's fragment it is exactly the
 * paper's transform, a function that awaits a continuation. For any other term it is `cpsProgram`.
 */
export const cpsTransform = (term: Term): Term =>
  inPapersFragment(term) ? transform(term, "paper") : cpsProgram(term);

/**
 * The extended transform, applied to the initial continuation, trail and meta-continuation. Its
 * value is `Returned v` or `Raised v`. A continuation is marked as one, so that a term with no type
 * goes wrong exactly when its transform does.
 */
export const cpsProgram = (term: Term): Term => transform(term, "extended");

function transform(program: Term, version: "paper" | "extended"): Term {
  const name = namesApartFrom(program);
  const [κ, m, n, v, e] = [name("k"), name("m"), name("n"), name("v"), name("e")];
  const [t, mk, κ2, t2, mk2] = [name("t"), name("mk"), name("k2"), name("t2"), name("mk2")];
  const { declarations, leave, done, await: wait, push, append } = prelude(name);

  const bar = (term: Term): Recursion<Term> => call(equation(term));

  function* equation(term: Term): Recursion<Term> {
    switch (term.kind) {
      // Section 3.4.
      case "variable":
      case "constant":
        return λ([κ], ap(κ, term));
      case "lambda":
        return λ([κ], ap(κ, yield* abstraction(term)));
      case "apply": {
        const [M, N] = [yield* bar(term.operator), yield* bar(term.operand)];
        return λ([κ], ap(M, λ([m], ap(N, λ([n], ap(core.apply(m, n, term.span), κ))))));
      }
      case "letcc": {
        const M = yield* bar(term.body);
        // To bind `x` in the place of `κ` is to substitute `κ` for it.
        const x = term.name === "_" ? κ : core.variable(term.name);
        if (version === "paper") return λ([x], ap(M, x));
        const captured =
          term.binds === "function"
            ? λ([v, _, _], ap(κ, v, t))
            : core.primitive("continuation", [λ([v, _], ap(κ, v, t))]);
        return λ([κ, t], core.letIn([core.val(term.name, captured)], ap(M, κ, t)));
      }
      case "throw": {
        const [M, N] = [yield* bar(term.target), yield* bar(term.operand)];
        const target = version === "paper" ? m : core.primitive("resumption", [m], term.span);
        return λ([κ], ap(M, λ([m], ap(N, λ([n], core.apply(target, n, term.span))))));
      }

      // Data and declarations.
      case "ignore":
        return yield* bar(term.operand);
      case "operation": {
        const named = nameOperands(term);
        return named.kind === "operation" ? λ([κ], yield* operation(named)) : yield* bar(named);
      }
      case "if": {
        const M = yield* bar(term.test);
        const [N, P] = [yield* bar(term.consequent), yield* bar(term.alternative)];
        return λ([κ], ap(M, λ([m], core.ifThenElse(m, ap(N, κ), ap(P, κ), term.span))));
      }
      case "case": {
        const M = yield* bar(term.subject);
        const arms = [];
        for (const arm of term.arms) arms.push({ ...arm, body: ap(yield* bar(arm.body), κ) });
        const otherwise = term.otherwise && ap(yield* bar(term.otherwise), κ);
        return λ([κ], ap(M, λ([m], core.caseOf(m, arms, otherwise, term.span))));
      }
      case "let":
        return λ([κ], yield* letIn(regroup(term)));

      // Exceptions.
      case "raise":
        return λ([κ], ap(yield* bar(term.operand), λ([m], ap(leave, tagged(raisedTag, m)))));
      case "handle": {
        const [M, N] = [yield* bar(term.body), yield* bar(term.handler)];
        const x = core.variable(term.name);
        const handler = λ([e], match(e, [raisedTag, x, ap(N, κ)], ap(wait, κ, e)));
        return λ([κ, t], ap(M, done, ap(push, handler, t)));
      }

      // Delimited control.
      case "prompt":
      case "reset": {
        const M = yield* bar(term.operand);
        return λ([κ, t, mk], ap(M, done, empty, λ([e], ap(wait, κ, e, t, mk))));
      }
      case "control":
      case "shift": {
        const context =
          term.kind === "control"
            ? λ([v, κ2, t2], ap(κ, v, ap(append, t, ap(push, ap(wait, κ2), t2))))
            : λ([v, κ2, t2, mk2], ap(κ, v, t, λ([e], ap(wait, κ2, e, t2, mk2))));
        const M = yield* bar(term.operand);
        return λ([κ], ap(M, λ([m, t], ap(core.apply(m, context, term.span), done, empty))));
      }
      case "abort":
        return λ([κ], ap(yield* bar(term.operand), λ([m, _], ap(done, m, empty))));
    }
  }

  function* abstraction(lambda: Lambda): Recursion<Lambda> {
    return { ...lambda, body: yield* bar(lambda.body) };
  }

  /** What the transform of a value passes to its continuation. Any other term gives nothing. */
  function* value(term: Term): Recursion<Term | undefined> {
    if (term.kind === "lambda") return yield* abstraction(term);
    return term.kind === "variable" || term.kind === "constant" ? term : undefined;
  }

  /** `M1 (λv1. ... Mn (λvn. κ (op (v1, ..., vn))))`, where a value stands for itself. */
  function* operation(term: Operation): Recursion<Term> {
    const operands: Term[] = [];
    const computed: [Term, string][] = [];
    for (const operand of term.operands) {
      const [known, result] = [yield* value(operand), name(`v${computed.length + 1}`)];
      if (!known) computed.push([yield* bar(operand), result.name]);
      operands.push(known ?? result);
    }
    return computed.reduceRight(
      (rest, [M, result]) => ap(M, core.lambda(result, rest)),
      ap(κ, { ...term, operands }),
    );
  }

  /** `val x = M` becomes `M (λx. ...)`. A declaration of a value stays one. */
  function* letIn(term: Let): Recursion<Term> {
    let rest = ap(yield* bar(term.body), κ);
    let values: Declaration[] = [];
    for (const declaration of term.declarations.toReversed()) {
      if (declaration.kind === "rec") {
        const functions = [];
        for (const each of declaration.functions) {
          functions.push({ ...each, lambda: yield* abstraction(each.lambda) });
        }
        values.push(core.rec(functions));
        continue;
      }
      const known = yield* value(declaration.bound);
      if (known) values.push(core.val(declaration.name, known));
      else {
        const body = core.letIn(values.reverse(), rest);
        rest = ap(yield* bar(declaration.bound), core.lambda(declaration.name, body));
        values = [];
      }
    }
    return core.letIn(values.reverse(), rest);
  }

  const M = recurse(equation(program));
  return version === "paper" ? M : core.letIn(declarations, ap(M, done, empty, λ([e], e)));
}
