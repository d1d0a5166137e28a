import { type Dialect, jumps, operators } from "@concord/core";
import type { Module } from "./reader/module.ts";

/** What a program may do. It pays for none of these unless it spells a name that needs it. */
export interface Features {
  readonly dialect: Dialect;
  /** Whether `cons` makes a pair of refs. */
  readonly mutablePairs: boolean;
  /** Whether a continuation may be captured or dropped. */
  readonly control: boolean;
  /** Whether jumps travel as exceptions, which the program's handlers must let pass. */
  readonly escapes: boolean;
  /** Whether a handler may run in the context of its `raise`. */
  readonly resumes: boolean;
  /** Whether an operand may give several values, which must not pass for several arguments. */
  readonly multipleValues: boolean;
}

export function featuresOf({ dialect, names }: Module): Features {
  const spells = (some: string): boolean => some.split(" ").some((name) => names.has(name));
  return {
    dialect,
    mutablePairs: dialect === "scheme" && spells("set-car! set-cdr! list-set! append!"),
    control: Object.values(operators).some(
      (facts) => jumps(facts) && facts.names?.scheme.some(spells),
    ),
    escapes: spells("call/ec call-with-escape-continuation let/ec exit"),
    resumes: spells("with-exception-handler raise-continuable"),
    multipleValues: spells("values partition split-at quotient/remainder floor/ truncate/"),
  };
}
