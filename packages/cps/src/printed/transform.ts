// The CPS transform of Duba, Harper and MacQueen, "Typing first-class continuations in ML",
// section 3.4, and its extension to the whole core. `bar(M)` is the paper's M with a bar over it.
import {
  call,
  contextualOperands,
  core,
  type Declaration,
  isContextualKind,
  type Lambda,
  type Let,
  nodesOf,
  recurse,
  type Recursion,
  type Term,
} from "@concord/core";
import { raisedTag } from "../ending.ts";
import { nameOperands, regroup } from "../regroup.ts";
import { atDefaultTag } from "./at-default-tag.ts";
import { layeredProgram } from "./layered-prelude.ts";
import { _, ap, match, namesApartFrom, tagged, variables, λ } from "./notation.ts";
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
export const cpsProgram = (term: Term): Term =>
  transform(term, needsLayers(term) ? "layered" : "extended");

/** Only tags, winds and bindings need a meta-continuation that can be taken apart. */
function needsLayers(term: Term): boolean {
  for (const { kind } of nodesOf(term)) if (isContextualKind(kind)) return true;
  return false;
}

function transform(program: Term, version: "paper" | "extended" | "layered"): Term {
  const name = namesApartFrom(program);
  const [κ, m, n, v, e] = [name("k"), name("m"), name("n"), name("v"), name("e")];
  const [t, mk, κ2, t2, mk2] = [name("t"), name("mk"), name("k2"), name("t2"), name("mk2")];
  const { leave, done, await: wait } = variables(name, "leave", "done", "await");
  const { push, append } = variables(name, "push", "append");

  const bar = (term: Term): Recursion<Term> =>
    call(equation(version === "layered" ? atDefaultTag(term, name) : term));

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
        if (named.kind !== "operation") return yield* bar(named);
        return yield* strict(named.operands, (operands) => ap(κ, { ...named, operands }));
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
        const handler = λ([e], match(e, [raisedTag, x], ap(N, κ), ap(wait, κ, e)));
        return λ([κ, t], ap(M, done, ap(push, handler, t)));
      }

      // Delimited control, when there is only the default tag.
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

      // Each of these is a function of the layered prelude, which has the same name.
      case "promptAt":
      case "prompt0At":
      case "handleAt":
      case "hasPrompt":
      case "abortAt":
      case "composableAt":
      case "controlAt":
      case "shiftAt":
      case "control0At":
      case "shift0At":
      case "callccAt":
      case "throwWith":
      case "dynamicWind":
      case "withBinding":
      case "bindingOf":
        return yield* strict(term.operands, ([first, ...others]) => {
          const isLabel = ["tag", "key"].includes(contextualOperands[term.kind][0]);
          const checked = isLabel ? core.primitive("asLabel", [first!]) : first!;
          return core.apply(ap(name(term.kind), checked, ...others), κ, term.span);
        });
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

  /** `λκ. M1 (λv1. ... Mn (λvn. finish (v1, ..., vn)))`, where a value stands for itself. */
  function* strict(terms: readonly Term[], finish: (values: Term[]) => Term): Recursion<Term> {
    const operands: Term[] = [];
    const computed: [Term, string][] = [];
    for (const operand of terms) {
      const [known, result] = [yield* value(operand), name(`v${computed.length + 1}`)];
      if (!known) computed.push([yield* bar(operand), result.name]);
      operands.push(known ?? result);
    }
    const body = computed.reduceRight(
      (rest, [M, result]) => ap(M, core.lambda(result, rest)),
      finish(operands),
    );
    return λ([κ], body);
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

  const M = recurse(bar(program));
  if (version === "paper") return M;
  if (version === "layered") return layeredProgram(M, name);
  return core.letIn(prelude(name), ap(M, done, empty, λ([e], e)));
}
