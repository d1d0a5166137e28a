// Some errors are the type system's limits more than the program's faults. To find out which limit,
// lift each in turn, and see whether the error goes away.
import { attempt, type Diagnostic } from "@concord/core";
import type { sml } from "@concord/ml";
import { isRight } from "fp-ts/lib/Either.js";
import type { Rules } from "../context.ts";
import { checkProgram } from "../program.ts";

interface Limit {
  /** Whether it is in force. */
  applies(rules: Rules): boolean;
  readonly lifted: Partial<Rules>;
  readonly explanation: string;
}

const limits: readonly Limit[] = [
  {
    applies: ({ continuations }) => continuations === "poly",
    lifted: { callccIsLetcc: true },
    explanation:
      "`callcc` passes its continuation to a `fn`, and a lambda-bound variable cannot be " +
      "polymorphic, so all its uses share one result type. Write `letcc k in ... end` instead",
  },
  {
    applies: () => true,
    lifted: { manyAnswerTypes: true },
    explanation:
      "Concord's types give the default tag one answer type, shared by all its delimiters, and " +
      "this program needs more. It can still be run, and a tag from `newTag` has its own",
  },
  {
    applies: ({ valueRestriction }) => valueRestriction,
    lifted: { valueRestriction: false },
    explanation: "Under the value restriction, a `val` is polymorphic only if it binds a value",
  },
];

export function blameLimit(program: sml.Program, rules: Rules, error: Diagnostic): Diagnostic {
  if (!error.message.startsWith("type error")) return error;
  const culprit = limits.find((limit) => {
    if (!limit.applies(rules)) return false;
    const retried = attempt(() => checkProgram(program, { ...rules, ...limit.lifted }));
    return isRight(retried) || retried.left.span.start >= error.span.end;
  });
  return culprit ? { ...error, message: `${error.message}. ${culprit.explanation}` } : error;
}
