// The fast stepper. It makes the same transitions as the plain one, without starting from the root.
//
// The spine of the last derivation is kept as a list of frames, one for each use of a stable
// congruence, and the subterm inside them is the focus. Invariant: if the focus makes a transition
// with no signal, the plain stepper would lift just that transition through just these frames.
// Frames are left only when the focus is a value, is stuck, or signals.
import { LimitReached, Wrong } from "@concord/language";
import { type Application, none, type Term } from "../terms/term.ts";
import { compile, type Dispatch, type Registers } from "./compile.ts";
import type { Derivation, State } from "./derivation.ts";
import type { RuleSet } from "./rule-set.ts";
import { Search } from "./search.ts";
import {
  eachJudgement,
  type Ending,
  type Frame,
  hasSignal,
  initialInherited,
  initialState,
  type Listener,
  type Stepper,
  throughFrame,
} from "./stepper.ts";

/** Rule 11 keeps a frame for every call, so an endless loop would otherwise exhaust the memory. */
const mostFrames = 6_000_000;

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
  private frame: Frame | undefined = undefined;
  private depth = 0;
  /** How many of the outermost frames have been reported to `cover`. */
  private covered = 0;

  constructor(
    private readonly rules: RuleSet,
    private readonly table: (Dispatch | undefined)[],
    private readonly listener: Listener,
  ) {
    this.inherited = initialInherited(rules);
    this.state = initialState(rules);
    this.label = rules.quiet;
  }

  run(focus: Term): Ending {
    const { rules } = this;
    const { host, watch, cover } = this.listener;
    for (;;) {
      if (rules.isValue(focus)) {
        if (this.frame === undefined) return { kind: "value", value: focus, state: this.state };
        const { congruence, term } = this.leave();
        focus = congruence.plug(term, focus);
        continue;
      }
      const { inherited, state } = this;
      const from = focus as Application;
      const to = this.dispatch(from);
      if (to !== undefined && this.congruence) {
        this.frame = { congruence: this.congruence, term: from, inherited, outer: this.frame };
        if (++this.depth > mostFrames) {
          throw new LimitReached(`a derivation may be at most ${mostFrames} rules deep`);
        }
        focus = to;
      } else if (to !== undefined && this.label === rules.quiet && !watch) {
        host.step();
        if (cover) this.cover(cover, this.axiom!.name);
        focus = to;
      } else {
        const result = this.settle(from, to, state);
        if ("kind" in result) return result;
        focus = result.to;
      }
    }
  }

  private dispatch(term: Application): Term | undefined {
    const { table } = this;
    while (table.length <= term.funcon.index) table.push(undefined);
    try {
      return (table[term.funcon.index] ??= compile(term.funcon, this.rules))(term, this);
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
    const { rules, inherited, label } = this;
    const search = new Search(rules, "first");
    let derivation =
      to === undefined
        ? search.derivations({ term: from, inherited, state })[0]
        : { rule: this.axiom!, inherited, from, label, to, state: this.state, premises: [] };

    let unsettled = derivation === undefined || hasSignal(rules, derivation.label);
    while (unsettled && this.frame) {
      const inner = this.inherited;
      const frame = this.leave();
      if (derivation && isSilent(derivation.label, frame.congruence.watched)) {
        ({ from } = derivation = throughFrame(frame, derivation));
        continue;
      }
      const solved = { term: from, inherited: inner, state, found: derivation ? [derivation] : [] };
      from = frame.congruence.plug(frame.term, from);
      [derivation] = search.derivations({ term: from, inherited: frame.inherited, state }, [
        solved,
      ]);
      unsettled = derivation === undefined || hasSignal(rules, derivation.label);
    }
    if (derivation === undefined) return { kind: "stuck", stuck: search.stuck! };

    const { host, watch, cover, emit } = this.listener;
    host.step();
    watch?.(derivation, this.frame);
    if (cover) eachJudgement(derivation, ({ rule }) => this.cover(cover, rule.name));
    emit(derivation.label);
    this.state = derivation.state;
    this.label = rules.quiet;
    return unsettled ? { kind: "signal", derivation } : derivation;
  }

  private leave(): Frame {
    const frame = this.frame!;
    this.frame = frame.outer;
    this.inherited = frame.inherited;
    if (--this.depth < this.covered) this.covered = this.depth;
    return frame;
  }

  /** A congruence counts as used only once a transition has passed through it. */
  private cover(report: (rule: string) => void, name: string): void {
    report(name);
    for (let frame = this.frame; this.covered < this.depth; frame = frame!.outer, this.covered++) {
      report(frame!.congruence.rule.name);
    }
  }
}

function isSilent(label: readonly Term[], slots: readonly number[]): boolean {
  for (const slot of slots) if (label[slot] !== none) return false;
  return true;
}
