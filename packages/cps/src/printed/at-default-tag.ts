import { type ContextualKind, core, defaultTag, type Term } from "@concord/core";
import { _, type Names, variables, λ } from "./notation.ts";

/** An operator that names no tag, in terms of those that do. Any other term is left as it is. */
export function atDefaultTag(term: Term, name: Names): Term {
  const at = (kind: ContextualKind, operand: Term): Term =>
    core.contextual(kind, [core.constant(defaultTag), operand], term.span);

  if (term.kind === "prompt" || term.kind === "reset") return at("promptAt", λ([_], term.operand));
  if (term.kind === "control") return at("controlAt", term.operand);
  if (term.kind === "shift") return at("shiftAt", term.operand);

  const { target, thrown } = variables(name, "target", "thrown");
  const jump = core.contextual("throwWith", [target, λ([_], thrown)], term.span);
  if (term.kind === "abort")
    return core.letIn([core.val(thrown.name, term.operand)], at("abortAt", λ([_], thrown)));
  if (term.kind === "throw")
    return core.letIn(
      [core.val(target.name, term.target), core.val(thrown.name, term.operand)],
      jump,
    );
  if (term.kind !== "letcc") return term;
  if (term.binds === "continuation") return at("callccAt", core.lambda(term.name, term.body));
  return at(
    "callccAt",
    λ([target], core.letIn([core.val(term.name, λ([thrown], jump))], term.body)),
  );
}
