// What an identifier becomes in an expression.
import { core, type Span, type Term } from "@concord/core";
import type { Meaning, Operator } from "./meanings.ts";
import { tupledOperator, unaryOperator } from "./operands.ts";

export function useOf(meaning: Meaning, span: Span): Term | Operator {
  switch (meaning.kind) {
    case "variable":
      return core.variable(meaning.name, span);
    case "operator":
      return meaning;
    case "demoted":
      return useOf(meaning.original, span);
    case "boolean":
      return core.constant(meaning.value, span);
    case "ref":
      return unaryOperator((operand, site) => core.effect("ref", [operand], site.span));
    case "constructor": {
      const { tag } = meaning;
      if (tag.arity === 0) return core.construct(tag, [], span);
      return tupledOperator(tag.arity, (fields, site) => core.construct(tag, fields, site.span));
    }
    case "exception":
      if (!meaning.hasPayload) return core.exception(meaning.name, core.unit, span);
      return unaryOperator((payload, site) => core.exception(meaning.name, payload, site.span));
  }
}

/** Raises `Match`, `Bind` or `Div`, whatever the program has declared under that name. */
export const raiseBasis = (name: string, span: Span): Term =>
  core.unary("raise", core.exception(`General.${name}`, core.unit, span), span);
