import type { Host, Value } from "@concord/core";
import type { Immediate } from "./code.ts";
import { type Env, lookup } from "./environment.ts";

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
  return host.operate(operator, values);
}
