// Fokkinga's lemmas speak of any `stmnt`, `c`, `e` and `s`. They are tried on those that arise when
// a generated program runs, so that procedures and escapes in `e` have their real meanings.
import { type BlockProgram, sketchStatement, type Statement } from "@concord/block";
import { execute, type Host, showValue, Wrong } from "@concord/core";
import { fokkinga } from "@concord/denotational";
import type { Trial } from "../theorem.ts";

const { continuationMeanings, Env, force, nullc, Run } = fokkinga;

export type Definition = fokkinga.Definition<unknown>;

/** Forgets the domain `Proc`. That is safe, since only a definition looks at its own procedures. */
export const opaque = <Proc>(definition: fokkinga.Definition<Proc>): Definition =>
  definition as Definition;

export type Meaning = fokkinga.Meaning<unknown>;
export type Revision = fokkinga.Revision<unknown>;

/** What an expression of the mathematical language comes to. With no state, it is ⊤. */
export interface Evaluation {
  readonly state: fokkinga.State | undefined;
  readonly output: string;
}

/** One application `Ms stmt c e s`, and the means to try others like it. */
export interface Situation {
  readonly stmt: Statement;
  readonly Ms: Meaning;
  readonly c: fokkinga.Cont;
  readonly e: fokkinga.Env<unknown>;
  readonly s: fokkinga.State;
  readonly id: (name: string) => fokkinga.Id;
  /** With `part`, that is the meaning of every statement that the clause for `stmt` refers to. */
  readonly evaluate: (expression: () => fokkinga.Final, part?: Meaning) => Evaluation;
  readonly same: (a: Evaluation, b: Evaluation) => boolean;
}

/** An escape declared around the whole program, which no program can name. */
export const outermostEscape = "outermost escape";

const fuel = 20_000;
const mostSituations = 16;

/** Tries a claim on situations from all through a program's run. */
export function inSituations(
  definition: Definition,
  program: BlockProgram,
  claim: (situation: Situation) => Trial,
  revise: Revision = (_stmt, meaning) => meaning,
): Trial {
  let output = "";
  let replacement: Meaning | undefined;
  let trial: Trial = { kind: "trivial" };

  function evaluate(expression: () => fokkinga.Final, part?: Meaning): Evaluation {
    [output, replacement] = ["", part];
    try {
      return { state: force(expression()), output };
    } catch (error) {
      if (error instanceof Wrong) return { state: undefined, output };
      throw error;
    }
  }

  function explore(host: Host): ReturnType<fokkinga.Run["answer"]> {
    const run = new Run(host);
    const describe = ({ state, output }: Evaluation): string =>
      JSON.stringify([output, state && run.variables(state).map(([x, v]) => [x, showValue(v)])]);
    const same: Situation["same"] = (a, b) => describe(a) === describe(b);

    const met: Situation[] = [];
    let collecting = true;
    const body = continuationMeanings(definition, run, (stmt, given) => {
      const Ms = revise(stmt, given);
      return (c, e, s) => {
        const id: Situation["id"] = (name) => run.id({ name });
        if (collecting) met.push({ stmt, Ms, c, e, s, id, evaluate, same });
        return (replacement ?? Ms)(c, e, s);
      };
    })(program.body);
    const e = new Env().withEsc(run.id({ name: outermostEscape }), nullc);
    const answer = run.answer(program, (s) => body(nullc, e, s));
    collecting = false;

    const stride = Math.ceil(met.length / mostSituations);
    for (const situation of met.filter((_, index) => index % stride === 0)) {
      const result = claim(situation);
      if (result.kind === "holds") trial = result;
      if (result.kind !== "refuted") continue;
      trial = { ...result, reason: `\`${sketchStatement(situation.stmt)}\` ${result.reason}` };
      break;
    }
    return answer;
  }

  const write = (text: string): void => void (output += text);
  const outcome = execute({ run: (_, host) => explore(host) }, program, { fuel, write });
  if (outcome.status === "crash") throw new Error(outcome.message);
  return outcome.status === "out-of-fuel" ? { kind: "trivial" } : trial;
}
