import {
  attempt,
  call,
  Data,
  type Diagnostic,
  recurse,
  type Recursion,
  refuse,
} from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import { override } from "../terms/builtins.ts";
import { applied, atom, type Term } from "../terms/term.ts";
import { readPattern } from "./read-pattern.ts";
import { argsOf, type Pattern } from "./rule.ts";
import { Scanner } from "./scanner.ts";

/** Reads a `.fct` file: one term, with no metavariables. */
export const readFuncons = (text: string): Either<Diagnostic, Term> =>
  attempt(() => {
    const scanner = new Scanner(text);
    const pattern = readPattern(scanner);
    if (scanner.token.kind !== "end") scanner.fail("the end of the term");
    return closedTerm(pattern);
  });

export const closedTerm = (pattern: Pattern): Term => recurse(termOf(pattern));

function* termOf(pattern: Pattern): Recursion<Term> {
  const args: Term[] = [];
  for (const arg of argsOf(pattern)) args.push(yield* call(termOf(arg)));
  switch (pattern.kind) {
    case "constant":
      return pattern.value;
    case "wildcard":
      return atom("_");
    case "funcon":
      return applied(pattern.funcon, args, pattern.span);
    case "data":
      return new Data(pattern.tag, args);
    case "variable":
      return refuse(
        pattern.span,
        `\`${pattern.name}\` is a metavariable, which only a rule may have`,
        {
          hint: `as an identifier it is written '${pattern.name}'`,
        },
      );
    case "call":
      if (args[0] === override) {
        const map = override.apply(args.slice(1), []);
        return map ?? refuse(pattern.span, "a map overrides a map, and its keys are not compound");
      }
      return refuse(pattern.span, "only a rule may call a built-in", {
        hint: "a program uses a funcon such as `binary(@add, 1, 2)`",
      });
  }
}
