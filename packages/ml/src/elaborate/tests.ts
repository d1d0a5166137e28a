// The core terms that tell apart the values at one place.
import { core, type Term } from "@concord/core";
import type { Head, Test } from "./patterns.ts";

export interface Branch {
  readonly test: Test;
  readonly body: Term;
}

/** Whether every well-typed value has one of these distinct heads, which are of one kind. */
export function isComplete(heads: readonly Head[]): boolean {
  const first = heads[0]!;
  if (first.kind === "tag") return heads.length >= first.siblings;
  return first.kind === "open" || (first.kind === "boolean" && heads.length === 2);
}

/** The branches test one place, with heads of one kind. `otherwise` is there unless complete. */
export function branch(branches: readonly Branch[], otherwise: Term | undefined): Term {
  const { test: first, body } = branches[0]!;
  const { place, span, head } = first;
  const subject = (): Term => core.variable(place.read(), span);

  if (head.kind === "open") {
    const contents =
      head.label === undefined
        ? core.effect("deref", [subject()], span)
        : core.select(head.label, subject(), span);
    return core.letIn([core.val(first.parts[0]!.binder, contents)], body, span);
  }
  if (head.kind === "boolean") {
    const other = branches[1]?.body ?? otherwise!;
    return core.ifThenElse(subject(), head.value ? body : other, head.value ? other : body, span);
  }
  if (head.kind === "tag") {
    const arms = branches.flatMap(({ test: { head, parts }, body }) =>
      head.kind === "tag"
        ? [{ tag: head.tag, names: parts.map(({ binder }) => binder), body }]
        : [],
    );
    return core.caseOf(subject(), arms, otherwise, span);
  }
  return branches.reduceRight((rest, each) => comparison(each, rest), otherwise!);
}

function comparison({ test: { place, head, parts, span }, body }: Branch, otherwise: Term): Term {
  if (head.kind === "exception") {
    const payload = parts[0]?.binder ?? "_";
    const pattern = { name: head.name, ...(payload === "_" ? {} : { payload }) };
    return core.matchException(place.read(), pattern, body, otherwise, span);
  }
  const { value } = head as Extract<Head, { kind: "constant" }>;
  const operands = [core.variable(place.read(), span), core.constant(value, span)];
  return core.ifThenElse(core.primitive("equal", operands, span), body, otherwise, span);
}
