import { Search } from "./search.ts";
import { Spine } from "./spine.ts";
import {
  eachJudgement,
  hasSignal,
  initialInherited,
  initialState,
  type Stepper,
  unhandled,
} from "./stepper.ts";

/** The reference: every transition is derived afresh, from the root of the term to its redex. */
export const plainStepper: Stepper = (rules, term, { host, emit, watch, cover }) => {
  const inherited = initialInherited(rules);
  let state = initialState(rules);
  while (!rules.isValue(term)) {
    const search = new Search(rules, "first");
    const [derivation] = search.derivations({ term, inherited, state });
    if (derivation === undefined) return { kind: "stuck", stuck: search.stuck! };
    host.step();
    watch?.(derivation, new Spine());
    if (cover) eachJudgement(derivation, ({ rule }) => cover(rule.name));
    emit(derivation.label, derivation.state);
    if (hasSignal(rules, derivation.label)) return unhandled(derivation);
    ({ to: term, state } = derivation);
  }
  return { kind: "value", value: term, state };
};
