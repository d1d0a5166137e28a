// Definition 4.1: the ways in which control leaves a statement. "For all continuations" ranges here
// over a few, of which the first sign the state that they are given. Those tell which continuations
// were applied, in what order, and to what.
import { fokkinga } from "@concord/denotational";
import type { Evaluation, Situation } from "./situations.ts";

const { apply, nullc } = fokkinga;

/** A normal continuation `c`, and a continuation `f id` for each escape. */
interface Continuations {
  readonly c: fokkinga.Cont;
  readonly f: (key: fokkinga.EscapeKey) => fokkinga.Cont;
}

function samples({ id, s: initial }: Situation): [Continuations, ...Continuations[]] {
  const signatures = id("signed by");
  const sign =
    (name: string): fokkinga.Cont =>
    (s) =>
      s.with(signatures, `${(s.get(signatures) as string | undefined) ?? ""} ${name}`);
  const f: Continuations["f"] = (key) => sign(`esc ${key.id.name}`);
  return [
    { c: sign("c"), f },
    { c: nullc, f },
    { c: sign("c"), f: () => () => initial },
  ];
}

/** `Ms stmnt c e_f s` */
const finalState = ({ Ms, e, s }: Situation, { c, f }: Continuations): fokkinga.Final =>
  Ms(
    c,
    e.mapEscapes((_escape, key) => f(key)),
    s,
  );

/** 4.1.3, for one `e` and `s`: `Ms stmnt c e s = c (Ms stmnt nullc e[esc: ← udef!] s)` */
export function isAbortionFree(situation: Situation, part?: Situation["Ms"]): boolean {
  const { Ms, e, s, evaluate, same } = situation;
  return samples(situation).every((sample) =>
    same(
      evaluate(() => finalState(situation, sample), part),
      evaluate(() => apply(sample.c, Ms(nullc, e.hideEscapes(), s)), part),
    ),
  );
}

/** A state on which control may leave a statement, with what was printed on the way to it. */
export interface Exit extends Evaluation {
  readonly state: fokkinga.State;
}

/** `c s'`, after the output that led to `s'` */
export function continued({ evaluate }: Situation, exit: Exit, c: fokkinga.Cont): Evaluation {
  const { state, output } = evaluate(() => c(exit.state));
  return { state, output: exit.output + output };
}

const leavesBy = (
  situation: Situation,
  exit: Exit,
  way: (sample: Continuations) => fokkinga.Cont,
): boolean =>
  samples(situation).every((sample) =>
    situation.same(
      situation.evaluate(() => finalState(situation, sample)),
      continued(situation, exit, way(sample)),
    ),
  );

/** 4.1.4: `∀f, c. Ms stmnt c e_f s = c s'` */
export const terminatesOn = (situation: Situation, exit: Exit): boolean =>
  leavesBy(situation, exit, ({ c }) => c);

/** 4.1.4: an `id` for which `∀f, c. Ms stmnt c e_f s = (esc (e_f id)) s'`, if there is one. */
export const abortedOn = (situation: Situation, exit: Exit): fokkinga.EscapeKey | undefined =>
  watch(situation).keys.find((key) => leavesBy(situation, exit, ({ f }) => f(key)));

/** Runs the statement, and notes the escapes that it looks up and the states that it hands on. */
function watch(
  situation: Situation,
): Evaluation & { keys: fokkinga.EscapeKey[]; states: fokkinga.State[] } {
  const keys: fokkinga.EscapeKey[] = [];
  const states: fokkinga.State[] = [];
  const c: fokkinga.Cont = (s) => (states.push(s), s);
  const f: Continuations["f"] = (key) => (keys.push(key), c);
  return { keys, states, ...situation.evaluate(() => finalState(situation, { c, f })) };
}

/**
 * The distinct states that are worth trying as `s'`: the initial one, the final one, and any that a
 * continuation is given. There are none if the statement goes wrong.
 */
export function candidateExits(situation: Situation): Exit[] {
  const { states, state: final, output } = watch(situation);
  if (!final) return [];
  const exits = [...states, final, situation.s].map((state) => ({ state, output }));
  return exits.filter((a, index) => exits.findIndex((b) => situation.same(a, b)) === index);
}
