// The refocusing stepper. It makes the same transitions as the plain one, without starting from the root.
//
// The spine of the last derivation is kept as a stack of frames, one for each use of a stable
// congruence, and the subterm inside them is the focus. Invariant: if the focus makes a transition
// with no signal, the plain stepper would lift just that transition through just these frames.
// Frames are left only when the focus is a value, is stuck, or signals.
import { Wrong } from "@concord/core";
import type { Application, Term } from "../terms/term.ts";
import { compile, type Dispatch, type Registers } from "./compile.ts";
import type { Derivation, State } from "./derivation.ts";
import type { RuleSet } from "./rule-set.ts";
import { Search } from "./search.ts";
import { Plugged, Spine } from "./spine.ts";
import type { Ending, Listener, Stepper } from "./stepper.ts";
import { eachJudgement, hasSignal, initialInherited, initialState, unhandled } from "./stepper.ts";
import { Toll } from "./toll.ts";

/** Each funcon's rules are compiled when they are first needed, and kept for later runs. */
const compiled = new WeakMap<RuleSet, (Dispatch | undefined)[]>();

export const refocusingStepper: Stepper = (rules, term, listener) => {
  if (!compiled.has(rules)) compiled.set(rules, []);
  return new Machine(rules, compiled.get(rules)!, listener).run(term);
};

class Machine implements Registers {
  inherited: readonly Term[];
  state: State;
  label: readonly Term[];
  congruence: Registers["congruence"] = undefined;
  axiom: Registers["axiom"] = undefined;
  private readonly spine = new Spine();
  /** How many of the outermost frames have been reported to `cover`. */
  private covered = 0;
  private readonly toll: Toll;

  constructor(
    private readonly rules: RuleSet,
    private readonly table: (Dispatch | undefined)[],
    private readonly listener: Listener,
  ) {
    this.inherited = initialInherited(rules);
    this.state = initialState(rules);
    this.label = rules.quiet;
    this.toll = new Toll(listener.host);
  }

  run(focus: Term): Ending {
    const { rules, spine } = this;
    const { host, watch, cover } = this.listener;
    for (;;) {
      if (rules.isValue(focus)) {
        if (spine.depth === 0) return { kind: "value", value: focus, state: this.state };
        focus = this.leave(focus);
      } else if (focus instanceof Plugged) {
        focus = this.reenter(focus);
      } else {
        const { inherited, state } = this;
        const from = focus as Application;
        const to = this.dispatch(from);
        if (to !== undefined && this.congruence) {
          spine.push(this.congruence, from, inherited);
          focus = to;
        } else if (to !== undefined && this.label === rules.quiet && !watch) {
          host.step();
          if (cover) this.cover(this.axiom!.name);
          focus = to;
        } else {
          const result = this.settle(from, to, state);
          if ("kind" in result) return result;
          focus = result.to;
        }
      }
    }
  }

  /** Takes the innermost frame off, and gives its term. */
  private leave(subterm: Term): Application {
    const { spine } = this;
    spine.depth--;
    this.inherited = spine.inheritedAt(spine.depth);
    if (this.covered > spine.depth) this.covered = spine.depth;
    return spine.rules[spine.depth]!.plug(spine.terms[spine.depth]!, subterm);
  }

  /** Puts back as many of the frames as still apply, and gives the term inside them. */
  private reenter(plugged: Plugged): Term {
    const { rules, terms } = plugged;
    this.toll.pay(rules.length);
    let depth = 0;
    try {
      for (; depth < rules.length; depth++) {
        const rule = rules[depth]!;
        const term = terms[depth]!;
        const { inherited } = this;
        const inner = rule.reenter ? rule.reenter(term, inherited) : inherited;
        if (inner === undefined) break;
        this.spine.push(rule, term, inherited);
        this.inherited = inner;
      }
    } catch (error) {
      if (!(error instanceof Wrong)) throw error;
    }
    return plugged.termAt(depth);
  }

  private dispatch(term: Application): Term | undefined {
    const { table } = this;
    const { funcon } = term;
    while (table.length <= funcon.index) table.push(undefined);
    table[funcon.index] ??= compile(funcon, this.rules);
    try {
      return table[funcon.index]!(term, this);
    } catch (error) {
      // A primitive refused. The search will find that again, and go on to the other rules.
      if (error instanceof Wrong) return undefined;
      throw error;
    }
  }

  /**
   * The general case. If the focus is stuck or signals, frames are left until one has a rule that
   * deals with it. A frame that does not watch the signal passes it on without a search.
   */
  private settle(from: Application, to: Term | undefined, state: State): Derivation | Ending {
    const { rules, spine, inherited, label } = this;
    const search = new Search(rules, "first");
    let derivation =
      to === undefined
        ? search.derivations({ term: from, inherited, state })[0]
        : { rule: this.axiom!, inherited, from, label, to, state: this.state, premises: [] };

    while (derivation === undefined || hasSignal(rules, derivation.label)) {
      derivation &&= this.passSignal(derivation);
      if (spine.depth === 0) break;
      const term = derivation?.from ?? from;
      const found = derivation ? [derivation] : [];
      const solved = { term, inherited: this.inherited, state, found };
      from = this.leave(term);
      [derivation] = search.derivations({ term: from, inherited: this.inherited, state }, [solved]);
    }
    if (derivation === undefined) return { kind: "stuck", stuck: search.stuck! };

    const { host, watch, cover, emit } = this.listener;
    host.step();
    watch?.(derivation, spine);
    if (cover) eachJudgement(derivation, ({ rule }) => this.cover(rule.name));
    emit(derivation.label, derivation.state);
    this.state = derivation.state;
    this.label = rules.quiet;
    return hasSignal(rules, derivation.label) ? unhandled(derivation) : derivation;
  }

  /** Leaves the frames inside the innermost one that watches the signal. */
  private passSignal(derivation: Derivation): Derivation {
    const { spine } = this;
    const depth = spine.depthWatching(derivation.label);
    if (depth === spine.depth) return derivation;
    this.toll.pay(spine.depth - depth);
    if (this.listener.cover) this.coverFrames(Math.max(depth, this.covered));
    this.covered = Math.min(depth, this.covered);
    const inFull = this.listener.watch && spine.lift(derivation, depth);
    const lifted = spine.cut(derivation, depth);
    this.inherited = lifted.inherited;
    return inFull ? { ...inFull, to: lifted.to } : lifted;
  }

  /** A congruence counts as used only once a transition has passed through it. */
  private cover(name: string): void {
    this.listener.cover!(name);
    this.coverFrames(this.covered);
    this.covered = this.spine.depth;
  }

  private coverFrames(depth: number): void {
    const { spine } = this;
    for (const { rule } of spine.rules.slice(depth, spine.depth)) this.listener.cover!(rule.name);
  }
}
