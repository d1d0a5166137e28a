// The rules that work on the trail and the meta-continuation: returning through them, capturing them,
// and leaving and entering the winds in them. Duba and Harper's machine has neither.
import { defaultTag, type Host, noDelimiter, unit, type Value } from "@concord/core";
import { bind } from "./environment.ts";
import { app, type Frame, top } from "./frames.ts";
import { answer, evaluate, pass, type Rule, type State } from "./state.ts";
import {
  defaultPrompt,
  type Delimiter,
  delimits,
  join,
  type Level,
  levelsUpTo,
  type Meta,
  splitTrail,
  type Trail,
  type Wind,
} from "./trail.ts";
import { Captured, type Context, type Resumption } from "./values.ts";

/** A transfer of control. It is tried again after each wind that it leaves. */
export type Jump =
  | { readonly kind: "raise"; readonly packet: Value }
  | { readonly kind: "abort"; readonly tag: symbol; readonly value: Value }
  /** Leaves up to the tag, and goes on under that same delimiter. */
  | { readonly kind: "discard"; readonly tag: symbol; readonly then: Resumption }
  | { readonly kind: "throw"; readonly target: Captured; readonly then: Resumption };

/** The way to a jump's delimiter. It is kept while an `after` runs, so that leaving n winds is linear. */
export interface Route {
  readonly from: Meta;
  /** How many levels lie inside the delimiter. */
  readonly length: number;
  /** How many of those, and of the target's, it takes to hold the winds that a throw shares. */
  readonly kept: number;
  readonly entered: number;
}

const direct: Route = { from: undefined, length: 0, kept: 0, entered: 0 };

/** What is left to do once the `before` of the wind at `context.levels[at]` has run. */
export interface Entry {
  readonly context: Context;
  readonly at: number;
  readonly then: Resumption;
}

/** How many levels or segments one step may pass. */
const stride = 16;

const none: readonly Level[] = [];

export const resume = (rule: Rule, { value, operator }: Resumption, next: Frame): State =>
  pass(rule, value, operator === undefined ? next : app(operator, next));

export const force = (rule: Rule, thunk: Value, next: Frame): State =>
  pass(rule, unit, app(thunk, next));

export class Registers {
  trail: Trail;
  meta: Meta;

  constructor(private readonly host: Pick<Host, "step">) {}

  /** A context can double at each resumption, so a long walk over one must cost fuel. */
  readonly walk = (length: number): void => {
    if (length % stride === 0) this.host.step();
  };

  push(mark: Level["mark"], next: Frame): void {
    this.meta = { mark, next, trail: this.trail, outer: this.meta };
    this.trail = undefined;
  }

  capture(use: Captured["use"], tag: symbol, frame: Frame): Captured {
    return new Captured(use, tag, frame, this.trail, this.levelsUpTo(tag));
  }

  /** `K` is finished: go on with the trail, then the meta-continuation. */
  return(value: Value): State {
    if (this.trail) {
      const [{ kind, next }, others] = splitTrail(this.trail);
      this.trail = others;
      return pass(returns[kind], value, next);
    }
    if (!this.meta) return answer("o-top", "value", value);
    const { mark, next } = this.pop(this.meta);
    if (mark.kind === "delimiter") return pass("o-delimited", value, next);
    return force("o-after", mark.after, { kind: "after", result: value, next });
  }

  /** `rule` names the step if it ends the jump. A `route` is good for the meta-continuation it is `from`. */
  jump(rule: Rule, jump: Jump, route?: Route): State {
    if (jump.kind === "raise") return this.raise(jump.packet);
    if (!route || route.from !== this.meta) route = this.routeOf(jump);
    const { length, kept, entered } = route;
    for (let count = length; count > kept; count--) {
      const { mark } = this.pop(this.meta!);
      if (mark.kind === "wind")
        return leave(mark, jump, { ...route, from: this.meta, length: count - 1 });
    }
    for (let count = kept; count > 0; count--) this.pop(this.meta!);
    this.trail = undefined;
    switch (jump.kind) {
      case "discard":
        return resume(rule, jump.then, top);
      case "throw":
        return this.enter(rule, jump.target, jump.then, top, 0, entered);
      case "abort": {
        const { onAbort } = (this.meta?.mark ?? defaultPrompt) as Delimiter;
        if (onAbort === "prompt") return force(rule, jump.value, top);
        const { next } = this.pop(this.meta!);
        if (onAbort === "prompt0") return force(rule, jump.value, next);
        return pass("o-abort-handler", jump.value, app(onAbort.handler, next));
      }
    }
  }

  /** A `prompt` directly inside another is left out, so that a tail call takes no space. */
  compose(rule: Rule, context: Captured, value: Value, next: Frame): State {
    const { use, tag } = context;
    if (use === "prompt" || use === "prompt0") {
      const nearest = this.meta?.mark ?? defaultPrompt;
      const isRedundant =
        use === "prompt" &&
        next === top &&
        !this.trail &&
        nearest.kind === "delimiter" &&
        nearest.tag === tag &&
        nearest.onAbort === use;
      if (!isRedundant) this.push({ kind: "delimiter", tag, onAbort: use }, next);
      next = top;
    }
    return this.enter(rule, context, { value }, next, 0, 0);
  }

  /**
   * Puts a context back on top of `next`, from its level `from` inwards. It stops to run the `before`
   * of a wind, unless that wind's level comes before `entered`.
   */
  enter(
    rule: Rule,
    context: Context,
    then: Resumption,
    next: Frame,
    from: number,
    entered: number,
  ): State {
    for (let at = from; at < context.levels.length; at++) {
      const { mark, next: outside, trail } = context.levels[at]!;
      this.walk(at + 1);
      this.splice(trail, next);
      if (mark.kind === "wind" && at >= entered) {
        return force("o-before", mark.before, {
          kind: "before",
          entry: { context, at, then },
          next: outside,
        });
      }
      this.push(mark, outside);
      next = top;
    }
    this.splice(context.trail, next);
    return resume(rule, then, context.frame);
  }

  /** A caller with nothing left to do is not kept, so a tail call takes no space here either. */
  private splice(trail: Trail, caller: Frame): void {
    this.trail = join(
      trail,
      caller === top ? this.trail : join({ kind: "caller", next: caller }, this.trail),
    );
  }

  /** With no handler, an exception leaves every wind before it ends the run. */
  private raise(packet: Value): State {
    if (this.trail) {
      const [segment, others] = splitTrail(this.trail);
      this.trail = others;
      if (segment.kind === "handler") {
        const { code, env, next } = segment;
        return evaluate("o-catch", code.handler, bind(env, code.name, packet), next);
      }
    } else if (this.meta) {
      const { mark } = this.pop(this.meta);
      if (mark.kind === "wind") return leave(mark, { kind: "raise", packet });
    } else return answer("o-uncaught", "exception", packet);
    return pass("o-unwind", packet, {
      kind: "retry",
      jump: { kind: "raise", packet },
      route: undefined,
    });
  }

  private routeOf(jump: Exclude<Jump, { kind: "raise" }>): Route {
    const levels = this.levelsUpTo(jump.kind === "throw" ? jump.target.tag : jump.tag);
    if (levels.length === 0) return direct;
    const [kept, entered] =
      jump.kind === "throw" ? sharedWinds(levels, jump.target.levels) : [0, 0];
    return { from: this.meta, length: levels.length, kept, entered };
  }

  private levelsUpTo(tag: symbol): readonly Level[] {
    if (this.meta ? delimits(this.meta, tag) : tag === defaultTag) return none;
    return levelsUpTo(tag, this.meta) ?? noDelimiter();
  }

  private pop(level: Meta & object): Level {
    this.trail = level.trail;
    this.meta = level.outer;
    return level;
  }
}

const returns = { handler: "o-handled", binding: "o-unbind", caller: "o-return" } as const;

/** The `K` outside the wind is dropped too, since the jump will never return to it. */
const leave = (wind: Wind, jump: Jump, route?: Route): State =>
  force("o-leave", wind.after, { kind: "retry", jump, route });

/** For each of two contexts, how many of its levels it takes to hold the winds that they share. */
function sharedWinds(ours: readonly Level[], theirs: readonly Level[]): [number, number] {
  const nextWind = (levels: readonly Level[], at: number): number => {
    while (levels[at]?.mark.kind === "delimiter") at++;
    return at;
  };
  for (let [a, b] = [0, 0]; ;) {
    const [i, j] = [nextWind(ours, a), nextWind(theirs, b)];
    if (i >= ours.length || ours[i]!.mark !== theirs[j]?.mark) return [a, b];
    [a, b] = [i + 1, j + 1];
  }
}
