import { expected } from "../primitives/primitive.ts";
import { asString } from "../primitives/text.ts";
import type { Operator } from "../terms/term.ts";
import { unit } from "../value/tag.ts";
import { Data, Ref, type Value } from "../value/value.ts";
import type { Host } from "./engine.ts";

const asRef = (value: Value): Ref => (value instanceof Ref ? value : expected("a ref", value));

/** Applies an operator to values. The store is the host's heap, so no jump can roll it back. */
export function operateOnHeap(operator: Operator, operands: Value[], host: Host): Value {
  if (operator.kind === "primitive") return operator.apply(...operands);
  if (operator.kind === "tag") return new Data(operator, operands);
  switch (operator.name) {
    case "ref":
      return new Ref(operands[0]!);
    case "deref":
      return asRef(operands[0]!).contents;
    case "assign":
      asRef(operands[0]!).contents = operands[1]!;
      return unit;
    case "print":
      host.print(asString(operands[0]!));
      return unit;
  }
}
