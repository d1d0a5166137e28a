// In Scheme everything but `#f` is true, and the core's `if` takes only booleans.
import { core, schemePredicates, type Span, type Term } from "@concord/core";

/** Whether a term is known to give a boolean. `false` is always safe. */
export function isBoolean(term: Term): boolean {
  if (term.kind === "constant") return typeof term.value === "boolean";
  if (term.kind === "if") return isBoolean(term.consequent) && isBoolean(term.alternative);
  if (term.kind === "let") return isBoolean(term.body);
  if (term.kind !== "operation") return false;
  const { kind, name } = term.operator;
  return kind === "primitive" && (name === "not" || Object.hasOwn(schemePredicates, name));
}

export function asTest(term: Term): Term {
  if (term.kind === "constant") return core.constant(term.value !== false, term.span);
  return isBoolean(term) ? term : core.primitive("isTrue", [term], term.span);
}

/** The outcome of a test that the library makes on a constant, such as a divisor. */
function decided(test: Term): boolean | undefined {
  if (test.kind === "constant") return test.value !== false;
  if (test.kind !== "operation" || test.operator !== schemePredicates.isEqv) return undefined;
  const values = test.operands.flatMap((each) => (each.kind === "constant" ? [each.value] : []));
  return values.length === 2 ? schemePredicates.isEqv.apply(...values) === true : undefined;
}

/** A branch that cannot be taken is not lowered, and so links nothing. */
export function conditional(test: Term, yes: () => Term, no: () => Term, span?: Span): Term {
  const outcome = decided(test);
  if (outcome !== undefined) return outcome ? yes() : no();
  return core.ifThenElse(asTest(test), yes(), no(), span);
}
