// The meaning of an operator is a function on values. The store is the host's, as is the output.
import {
  asString,
  Data,
  expected,
  type Host,
  type Operator,
  Ref,
  unit,
  type Value,
} from "@concord/core";
import type { Env, Lookup } from "./environment.ts";

const cell = (value: Value): Ref => (value instanceof Ref ? value : expected("a ref", value));

export function operatorMeaning(operator: Operator, host: Host): (operands: Value[]) => Value {
  if (operator.kind === "tag") return (fields) => new Data(operator, fields);
  if (operator.kind === "primitive") return (operands) => operator.apply(...operands);
  switch (operator.name) {
    case "ref":
      return ([contents]) => new Ref(contents!);
    case "deref":
      return ([ref]) => cell(ref!).contents;
    case "assign":
      return ([ref, contents]) => ((cell(ref!).contents = contents!), unit);
    case "print":
      return ([text]) => (host.print(asString(text!)), unit);
  }
}

/** An operator applied to operands that all have direct meanings. */
export function directOperation(
  operator: Operator,
  operands: readonly Lookup[],
  host: Host,
): Lookup {
  const [a, b] = operands;
  if (operator.kind === "primitive") {
    const { apply } = operator;
    if (operands.length === 1) return (ρ) => apply(a!(ρ));
    if (operands.length === 2) return (ρ) => apply(a!(ρ), b!(ρ));
  }
  const meaning = operatorMeaning(operator, host);
  return (ρ: Env) => {
    const values = new Array<Value>(operands.length);
    for (let i = 0; i < values.length; i++) values[i] = operands[i]!(ρ);
    return meaning(values);
  };
}
