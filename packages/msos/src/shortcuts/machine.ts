// The stepper that takes shortcuts. It gives the answers of the plain one, by these differences:
//
// - Each frame remembers what it inherits, so a scope needs no frame. That gives tail calls.
// - Nor does a delimiter directly inside another.
// - A captured context stays a list of frames, and is shared by all who resume it.
// - Where it is resumed under other dynamic entities, only its watchers are told so at once.
// - The binder of a context's hole moves in to the hole, and so is gone once that is filled.
// - Bindings that no term can look up are forgotten now and then.
import type { State } from "../interpreter/derivation.ts";
import { refocusingStepper } from "../interpreter/refocus.ts";
import type { RuleSet } from "../interpreter/rule-set.ts";
import { Search } from "../interpreter/search.ts";
import type { Ending, Listener, Stepper } from "../interpreter/stepper.ts";
import {
  eachJudgement,
  hasSignal,
  initialInherited,
  initialState,
} from "../interpreter/stepper.ts";
import { Toll } from "../interpreter/toll.ts";
import type { Specification, TransitionRule } from "../notation/rule.ts";
import { Application, type Funcon, funconNamed, type Term } from "../terms/term.ts";
import { Code, compileLeaves, type Waiting } from "./compile.ts";
import { Forgetter } from "./forget.ts";
import { harmlessAdditions, type Plan, type Shortcuts } from "./shortcuts.ts";
import { Context, type Frame, Stack } from "./stack.ts";

/** A run that is watched, or whose rules could notice the shortcuts, takes none. */
export function shortcutStepper(shortcuts: Shortcuts, own: () => Specification): Stepper {
  const plans = new WeakMap<RuleSet, Plan | undefined>();

  function planFor(rules: RuleSet): Plan | undefined {
    const added = harmlessAdditions(rules, own(), shortcuts);
    const lexical = rules.inherited.findIndex(({ name }) => name === shortcuts.environment);
    const dynamic = rules.inherited.flatMap(({ name, slot }) =>
      shortcuts.dynamic.includes(name) ? slot : [],
    );
    return added && { shortcuts, lexical, dynamic, added, leaf: compileLeaves(rules), table: [] };
  }

  return (rules, term, listener) => {
    if (!plans.has(rules)) plans.set(rules, planFor(rules));
    const plan = plans.get(rules);
    if (!plan || listener.watch) return refocusingStepper(rules, term, listener);
    return new Machine(rules, plan, listener, term).run(term);
  };
}

/** `context(C, E)` is the term that the frames `C` make around `E`. No text can name this funcon. */
const context = funconNamed("context", -1);

const around = (frames: Context, subterm: Term): Application =>
  new Application(context, [frames, subterm], undefined);

const isContext = (term: Term): boolean => term instanceof Application && term.funcon === context;

/**
 * A capture may keep as much memory as many other steps do, and fuel must bound memory. The first
 * few are free, so that a small example counts just its transitions.
 */
const captures = { free: 10, extraSteps: 30 };

/** Moving a frame that watches a signal takes about as long as moving this many others. */
const framesToAWatcher = 20;

/** Compiled rules read and set its registers, and call its public methods. */
export class Machine {
  inherited: readonly Term[];
  state: State;
  label: readonly Term[];
  readonly stack = new Stack(undefined, []);
  private ending: Ending | undefined = undefined;
  /** The congruences entered since the last transition. They count as used if there is another. */
  private readonly entered: TransitionRule[] = [];
  private captured = 0;
  /** Since the last transition. A context comes back in many pieces, and pays for them together. */
  private watchersMoved = 0;
  /** Whether frames other than watchers may remember the dynamic entities of another place. */
  private hasMoved = false;
  private readonly toll: Toll;
  private readonly forgetter: Forgetter;

  constructor(
    private readonly rules: RuleSet,
    private readonly plan: Plan,
    private readonly listener: Listener,
    program: Term,
  ) {
    this.inherited = initialInherited(rules);
    this.state = initialState(rules);
    this.label = rules.quiet;
    this.toll = new Toll(listener.host);
    this.forgetter = new Forgetter(plan, program, listener.translated);
  }

  run(focus: Term | undefined): Ending {
    const { rules, stack } = this;
    while (focus !== undefined) {
      if (rules.isValue(focus)) {
        const frame = stack.pop();
        if (frame === undefined) return { kind: "value", value: focus, state: this.state };
        const isCurrent = !this.hasMoved || frame.rule.isWatcher;
        this.inherited = isCurrent ? frame.inherited : this.movedHere(frame.inherited);
        focus = frame.rule.resume(frame.term, this, focus);
      } else {
        const term = focus as Application;
        if (term.funcon === context) focus = this.resume(term);
        else focus = this.codeOf(term.funcon).start(term, this);
      }
    }
    return this.ending!;
  }

  enter(waiting: Waiting, term: Application, inner: readonly Term[], subterm: Term): Term {
    if (this.listener.cover) this.entered.push(waiting.rule);
    if (waiting.isWatcher) this.watchersMoved++;
    this.stack.push(waiting, term, this.inherited);
    this.inherited = inner;
    return subterm;
  }

  /** Enters with no frame. It counts the step that would leave, so that fuel bounds the bindings. */
  skip(rule: TransitionRule, inner: readonly Term[], subterm: Term): Term {
    if (this.listener.cover) this.entered.push(rule);
    this.listener.host.step();
    this.forgetter.count(1);
    this.inherited = inner;
    if (this.forgetter.isDue) {
      const whole = around(new Context(this.stack, inner, inner), subterm);
      this.forgetter.sweep([whole, ...this.state.mutable]);
    }
    return subterm;
  }

  fire(rule: TransitionRule, target: Term): Term {
    this.listener.host.step();
    if (this.watchersMoved > 0) this.toll.pay(framesToAWatcher * this.watchersMoved);
    this.watchersMoved = 0;
    if (this.listener.cover) this.cover(rule);
    return target;
  }

  /** Fires an axiom that has set `label`, and takes each signal to the frame that watches it. */
  emit(rule: TransitionRule, redex: Application, target: Term): Term | undefined {
    const { rules, stack } = this;
    let from: Term = redex;
    let to = this.fire(rule, target);
    this.listener.emit(this.label, this.state);
    while (hasSignal(rules, this.label)) {
      const { label, inherited: inside, state } = this;
      const watcher = stack.watcherOf(label);
      if (watcher === undefined) return this.end({ kind: "signal", label, state, redex });
      const { rule: waiting, term, inherited } = watcher;
      const outside = waiting.reenter?.(term, inherited) ?? inherited;
      const frames = new Context(stack.cutAt(watcher), outside, inside);
      this.watchersMoved += frames.stack.watchers.length + 1;
      this.inherited = inherited;
      const source = around(frames, from);
      const result = waiting.handle(term, this, source, around(frames, to));
      from = waiting.plug(term, source);
      if (result === undefined) return this.search(from as Application);
      to = result;
    }
    this.label = rules.quiet;
    return to;
  }

  /** For a rule whose premise is the transition just counted. */
  passedThrough(rule: TransitionRule): void {
    if (rule.event === "capture") {
      this.forgetter.count(captures.extraSteps);
      if (++this.captured > captures.free) this.listener.host.step(captures.extraSteps);
    }
    if (this.listener.cover) this.cover(rule);
  }

  /**
   * Moves a hole's binder one place further in: past a context, or past a term that a handler has
   * built around one. It gives `undefined` if there is neither.
   */
  sink({ rule, plug }: Waiting, binder: Application, subterm: Application): Term | undefined {
    const at = isContext(subterm) ? 1 : subterm.args.findIndex(isContext);
    if (at < 0) return undefined;
    if (this.listener.cover) this.entered.push(rule);
    const args = subterm.args.slice();
    args[at] = plug(binder, args[at]!);
    return new Application(subterm.funcon, args, subterm.span);
  }

  /** No compiled rule applies. The search says why, or finds the rule after a primitive's refusal. */
  search(term: Application): Term | undefined {
    const search = new Search(this.rules, "first");
    const [derivation] = search.derivations({ term, inherited: this.inherited, state: this.state });
    if (derivation === undefined) return this.end({ kind: "stuck", stuck: search.stuck! });
    if (this.listener.cover) eachJudgement(derivation, ({ rule }) => this.entered.push(rule));
    this.state = derivation.state;
    this.label = derivation.label;
    return this.emit(derivation.rule, term, derivation.to);
  }

  /** Frames can be shared if they inherit what they did, but for lexical and dynamic entities. */
  private resume(term: Application): Term {
    const [{ stack, outside, inside }, subterm] = term.args as [Context, Term];
    const { lexical } = this.plan;
    const here = this.movedHere(outside);
    if (here.every((value, slot) => slot === lexical || value === this.inherited[slot])) {
      this.watchersMoved += stack.watchers.length;
      this.hasMoved ||= here !== outside;
      this.stack.append(stack, here === outside ? undefined : (watcher) => this.move(watcher));
      this.inherited = here === outside ? inside : this.movedHere(inside);
      return subterm;
    }
    for (const { rule, term: waiting, inherited } of stack.list(this.toll)) {
      this.inherited = this.inherited.with(lexical, inherited[lexical]!);
      const inner = rule.reenter ? rule.reenter(waiting, this.inherited) : this.inherited;
      if (inner === undefined) return rule.plug(waiting, term);
      this.enter(rule, waiting, inner, subterm);
    }
    this.inherited = this.inherited.with(lexical, inside[lexical]!);
    return subterm;
  }

  /** Enters a watcher under the present dynamic entities, and gives what it now inherits. */
  private move({ rule, term, inherited }: Frame): readonly Term[] {
    const outside = this.movedHere(inherited);
    this.inherited = rule.reenter?.(term, outside) ?? outside;
    return outside;
  }

  /** With the present dynamic entities. It is the same array if they are its own. */
  private movedHere(inherited: readonly Term[]): readonly Term[] {
    for (const slot of this.plan.dynamic) {
      const value = this.inherited[slot]!;
      if (inherited[slot] !== value) inherited = inherited.with(slot, value);
    }
    return inherited;
  }

  private codeOf(funcon: Funcon): Code {
    const { table } = this.plan;
    return (funcon.index < table.length && table[funcon.index]) || this.compile(funcon);
  }

  private compile(funcon: Funcon): Code {
    const { table } = this.plan;
    while (table.length <= funcon.index) table.push(undefined);
    table[funcon.index] = new Code(funcon, this.rules, this.plan);
    return table[funcon.index]!;
  }

  private cover(rule: TransitionRule): void {
    for (const { name } of [...this.entered.splice(0), rule]) this.listener.cover!(name);
  }

  private end(ending: Ending): undefined {
    this.ending = ending;
  }
}
