import {
  asString,
  Data,
  expected,
  type Host,
  type Operator,
  Ref,
  unit,
  type Value,
} from "@concord/language";
import type { Immediate } from "./code.ts";
import { type Env, lookup } from "./environment.ts";

const asRef = (value: Value): Ref => (value instanceof Ref ? value : expected("a ref", value));

/** Applies an operator to values. The store is the host's heap, so no jump can roll it back. */
export function operate(operator: Operator, operands: Value[], host: Host): Value {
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

export function valueOf(code: Immediate, env: Env, host: Host): Value {
  if (code.kind === "variable") return lookup(env, code.depth);
  if (code.kind === "constant") return code.value;
  const { operator, operands } = code;
  // The common cases need no array of operands.
  if (operator.kind === "primitive" && operands.length === 1) {
    return operator.apply(valueOf(operands[0]!, env, host));
  }
  if (operator.kind === "primitive" && operands.length === 2) {
    return operator.apply(valueOf(operands[0]!, env, host), valueOf(operands[1]!, env, host));
  }
  const values = new Array<Value>(operands.length);
  for (let i = 0; i < values.length; i++) values[i] = valueOf(operands[i]!, env, host);
  return operate(operator, values, host);
}
