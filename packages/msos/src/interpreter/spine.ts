// The uses of stable congruences that lead from the root of a term to the focus, outermost first.
import { LimitReached, type Span } from "@concord/core";
import type { TransitionRule } from "../notation/rule.ts";
import { Application, type Funcon, none, type Term } from "../terms/term.ts";
import type { Derivation } from "./derivation.ts";

/** A stable congruence, compiled. */
export interface FrameRule {
  readonly rule: TransitionRule;
  /** The slots of the signals that the rule requires to be `none`. */
  readonly watched: readonly number[];
  readonly plug: (term: Application, subterm: Term) => Application;
  /**
   * For a term that the rule has applied to before, what its subterm now inherits, or `undefined`
   * if it no longer applies. It is absent if the rule mentions no inherited entity.
   */
  readonly reenter:
    ((term: Application, inherited: readonly Term[]) => readonly Term[] | undefined) | undefined;
}

/** Rule 11 keeps a frame for every call, so an endless loop would otherwise exhaust the memory. */
const mostFrames = 8_000_000;

/**
 * Of the frames further than this from the focus, only every so many remember what they inherit.
 * That is most of a deep recursion's memory, and it can be worked out again on the way back.
 */
const stride = 256;

export class Spine {
  readonly rules: FrameRule[] = [];
  /** Each frame's term as it was on entry. All but the subterm that steps is still current. */
  readonly terms: Application[] = [];
  private readonly inherited: (readonly Term[] | undefined)[] = [];

  /** The arrays may be longer: shrinking them at every step would cost more than the step. */
  depth = 0;

  push(rule: FrameRule, term: Application, inherited: readonly Term[]): void {
    const at = this.depth++;
    if (at >= mostFrames) {
      throw new LimitReached(`a derivation may be at most ${mostFrames} rules deep`);
    }
    this.rules[at] = rule;
    this.terms[at] = term;
    this.inherited[at] = inherited;
    if (at > stride && at % stride !== 0) this.inherited[at - stride] = undefined;
  }

  /** What the term of a frame inherits. */
  inheritedAt(at: number): readonly Term[] {
    return this.inherited[at] ?? this.recall(at);
  }

  private recall(wanted: number): readonly Term[] {
    let at = wanted - (wanted % stride);
    let inherited = this.inherited[at]!;
    for (; at < wanted; at++) {
      const { reenter } = this.rules[at]!;
      if (reenter) inherited = reenter(this.terms[at]!, inherited)!;
      this.inherited[at + 1] = inherited;
    }
    return inherited;
  }

  /** How many frames there are up to the innermost that watches a signal in `label`. */
  depthWatching(label: readonly Term[]): number {
    for (let { depth } = this; depth > 0; depth--) {
      for (const slot of this.rules[depth - 1]!.watched) if (label[slot] !== none) return depth;
    }
    return 0;
  }

  /** The derivation for the term at `depth`, from one for the focus that no frame there watches. */
  lift(derivation: Derivation, depth: number): Derivation {
    for (let at = this.depth - 1; at >= depth; at--) {
      const [{ rule, plug }, term] = [this.rules[at]!, this.terms[at]!];
      const [from, to] = [plug(term, derivation.from), plug(term, derivation.to)];
      const inherited = this.inheritedAt(at);
      derivation = { ...derivation, rule, inherited, from, to, premises: [derivation] };
    }
    return derivation;
  }

  /** As `lift`, but it takes the frames off, and leaves out the judgements between them. */
  cut(derivation: Derivation, depth: number): Derivation {
    const [rules, terms] = [
      this.rules.slice(depth, this.depth),
      this.terms.slice(depth, this.depth),
    ];
    const inherited = this.inheritedAt(depth);
    this.depth = depth;
    const from = new Plugged(rules, terms, derivation.from);
    const to = new Plugged(rules, terms, derivation.to);
    return { ...derivation, rule: rules[0]!.rule, inherited, from, to, premises: [derivation] };
  }
}

/**
 * The term that some frames make around a subterm. It is built only if a rule looks inside it: a
 * raise drops it unseen, and a resumed continuation puts its frames straight back on the spine.
 */
export class Plugged implements Application {
  static {
    Object.setPrototypeOf(this.prototype, Application.prototype);
  }

  declare readonly opaque: Application["opaque"];
  readonly funcon: Funcon;
  readonly span: Span | undefined;
  private built: readonly Term[] | undefined = undefined;

  constructor(
    readonly rules: readonly FrameRule[],
    readonly terms: readonly Application[],
    readonly subterm: Term,
  ) {
    this.funcon = terms[0]!.funcon;
    this.span = terms[0]!.span;
  }

  get args(): readonly Term[] {
    return (this.built ??= (this.termAt(0) as Application).args);
  }

  /** The term inside the first `depth` frames. */
  termAt(depth: number): Term {
    let term = this.subterm;
    for (let at = this.rules.length - 1; at >= depth; at--) {
      term = this.rules[at]!.plug(this.terms[at]!, term);
    }
    return term;
  }
}
