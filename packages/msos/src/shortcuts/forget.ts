// Rule 8 closes over a whole environment. So in a loop, each closure or continuation holds the one
// before, which nothing can call any more. This finds the bindings whose identifiers occur in no
// term under them, and empties them, so that the host's collector can take what they held.
import { Data, unit } from "@concord/core";
import { FiniteMap } from "../terms/finite-map.ts";
import { Application, atom, isFresh, type Term } from "../terms/term.ts";
import type { Binding } from "../terms/trie.ts";
import type { Plan } from "./shortcuts.ts";
import { Context, Frame, type Frames, Joined } from "./stack.ts";

/** Sweeps are spaced by the work done between them, counted in scopes entered. */
const pace = {
  /** The first sweep comes early, so that small programs test it. The gaps then double. */
  firstGap: 64,
  /** Little enough that the garbage between two sweeps dies young. */
  lastGap: 8192,
  /** A large sweep puts off the next, so that sweeping takes a fixed share of the time. */
  scopesToAVisit: 2,
  /** A sweep that would visit more is given up, since it needs memory for each. */
  mostVisits: 4_000_000,
};

/** It has no rules, so a run that did look up a forgotten binding would be stuck. */
const forgotten = atom("forgotten-binding");

/**
 * A funcon term or an added rule can carry an identifier away from its binder, inside a value. Then
 * only fresh identifiers are safe to forget, and only if no added rule makes any.
 */
export class Forgetter {
  private gap = pace.firstGap;
  private untilSweep = pace.firstGap;
  private quoted: Set<Term> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly program: Term,
    private readonly translated: boolean,
  ) {
    const premises = plan.added.flatMap((rule) => rule.premises);
    if (premises.some(({ kind }) => kind === "fresh-id")) this.untilSweep = Infinity;
  }

  count(scopes: number): void {
    this.untilSweep -= scopes;
  }

  get isDue(): boolean {
    return this.untilSweep <= 0;
  }

  sweep(roots: readonly Term[]): void {
    const { plan } = this;
    this.quoted ??= dataIn(this.program);
    const sweep = new Sweep(plan, this.quoted, this.translated && plan.added.length === 0);
    for (const root of roots) sweep.add(root);
    const visits = sweep.run();
    this.gap = Math.min(2 * this.gap, pace.lastGap);
    this.untilSweep = this.gap + visits * pace.scopesToAVisit;
  }
}

/** The data that is written in a program. Unlike data that is computed, it may hold code. */
function dataIn(program: Term): Set<Term> {
  const found = new Set<Term>();
  const pending = [program];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if (term instanceof Application) for (const arg of term.args) pending.push(arg);
    if (!(term instanceof Data) || found.has(term)) continue;
    found.add(term);
    for (const field of term.fields) pending.push(field);
  }
  return found;
}

class Sweep {
  /** What is still to visit, each with the environment in which it looks up identifiers. */
  private readonly pending: [Term | Frames, FiniteMap | undefined][] = [];
  private readonly visited = new Set<unknown>();
  /** Every binding of the environments met so far, and whether it is needed. */
  private readonly needed = new Map<Binding, boolean>();
  private visits = 0;

  constructor(
    private readonly plan: Plan,
    private readonly quoted: ReadonlySet<Term>,
    private readonly forgetsNames: boolean,
  ) {}

  /** Gives the number of visits. */
  run(): number {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      if (++this.visits > pace.mostVisits) return this.visits;
      this.visit(...next);
    }
    for (const [binding, isNeeded] of this.needed) if (!isNeeded) binding.value = forgotten;
    return this.visits;
  }

  add(item: Term | Frames, environment?: FiniteMap): void {
    if (typeof item === "object" && item !== FiniteMap.empty)
      this.pending.push([item, environment]);
  }

  /** The other inherited entities are kept whole. */
  private environmentIn(inherited: readonly Term[]): FiniteMap | undefined {
    const { lexical } = this.plan;
    for (const value of inherited.toSpliced(lexical, 1)) this.add(value);
    return this.meet(inherited[lexical]!);
  }

  private visit(item: Term | Frames, environment: FiniteMap | undefined): void {
    if (item instanceof Application && !this.closes(item)) {
      if (item.args.length === 0) this.keep(environment?.bindingOf(item));
      if (environment || this.isNew(item)) for (const arg of item.args) this.add(arg, environment);
    } else if (item instanceof Data && this.quoted.has(item)) {
      for (const field of item.fields) this.add(field, environment);
    } else if (this.isNew(item)) this.visitClosed(item);
  }

  /** Whether a term's first argument says what its others inherit. */
  private closes({ funcon, args }: Application): boolean {
    return args[0] instanceof FiniteMap
      ? this.plan.shortcuts.closures.includes(funcon.name)
      : args[0] instanceof Context;
  }

  /** What it reaches does not depend on where it stands, so once is enough. */
  private visitClosed(item: Term | Frames): void {
    if (item instanceof Application) {
      const [first, ...others] = item.args;
      const own = first instanceof Context ? this.addContext(first) : this.meet(first!);
      for (const arg of others) this.add(arg, own);
    } else if (item instanceof Data) {
      for (const field of item.fields) this.add(field);
    } else if (item instanceof FiniteMap && item.rest) {
      this.add(item.value);
      this.add(item.rest);
    } else if (item instanceof FiniteMap) {
      for (const { value } of item.bindings()) this.add(value);
    } else if (item instanceof Frame) {
      this.add(item.outer);
      this.add(item.rule.plug(item.term, unit), this.environmentIn(item.inherited));
    } else if (item instanceof Joined) {
      this.add(item.inner);
      this.add(item.outer);
    }
  }

  private addContext({ stack, outside, inside }: Context): FiniteMap | undefined {
    for (const frames of [stack.frames, ...stack.watchers]) this.add(frames);
    this.environmentIn(outside);
    return this.environmentIn(inside);
  }

  /** Notes the bindings of an environment. */
  private meet(environment: Term): FiniteMap | undefined {
    if (!(environment instanceof FiniteMap)) return void this.add(environment);
    let link = environment;
    for (; link.rest && !this.needed.has(link); link = link.rest) {
      this.visits++;
      this.needed.set(link, false);
      if (!this.forgetsNames && !isFresh(link.key)) this.keep(link);
    }
    if (!link.rest) this.add(link);
    return environment;
  }

  private keep(binding: Binding | undefined): void {
    if (binding === undefined || this.needed.get(binding)) return;
    this.needed.set(binding, true);
    this.add(binding.value);
  }

  private isNew(item: unknown): boolean {
    return this.visited.size < this.visited.add(item).size;
  }
}
