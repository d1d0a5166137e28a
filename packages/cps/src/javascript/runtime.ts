// What generated code calls: the control operators, by the names that the normal form gives them.
import { asLabel, defaultTag, expected, unit, type Value } from "@concord/core";
import {
  append,
  Closure,
  type Context,
  Continuation,
  defaultPrompt,
  type Extent,
  type Frame,
  type Meta,
  type Trail,
  type Wind,
} from "./continuation.ts";
import { Registers } from "./registers.ts";
import type { Callable, Ending } from "./trampoline.ts";

const asContinuation = (value: Value): Context =>
  value instanceof Continuation ? value : expected("a continuation", value);

/** The code of the thunk with which `abort` aborts. */
const giveHeld = ({ a }: { a: Value }, _operand: Value, k: Frame): void => k.code(k, a);

export class Runtime extends Registers {
  /** What a procedure in direct style has raised. It then returns `undefined`. */
  packet: Value = 0;

  run(main: Callable): Ending {
    return this.bounce(main, [this.done]);
  }

  /**
   * Finishes a call in direct style that has no stack left, by the same procedure in CPS. That can
   * see the continuation, but can only return or raise, and a handler here stops both.
   */
  runNested(code: Callable, operands: readonly unknown[]): Value | undefined {
    const stop = (status: "value" | "exception"): Frame => ({
      code: (_self, value) => void (this.ending = { status, value }),
      next: undefined,
    });
    this.handle(stop("value"), stop("exception"));
    const { status, value } = this.bounce(code, [...operands, this.done]);
    if (status === "value") return value;
    this.packet = value;
    return undefined;
  }

  // Enclosures. After each, the code goes on with `done` for its frames.

  handle(k: Frame, handler: Frame): void {
    this.trail = { k, handler, inner: undefined, outer: this.trail };
  }

  /** No abort removes a `prompt`. So two with nothing between are as one, and tail calls are flat. */
  delimit(k: Frame, prompt = defaultPrompt): void {
    if (k === this.done && !this.trail) {
      const { nearest } = this;
      if (nearest.tag === prompt.tag && nearest.operator === "promptAt") return;
    }
    this.push(prompt, k);
  }

  promptAt(k: Frame, tag: Value): void {
    this.delimit(k, { tag: asLabel(tag), operator: "promptAt", handler: undefined });
  }

  prompt0At(k: Frame, tag: Value): void {
    this.push({ tag: asLabel(tag), operator: "prompt0At", handler: undefined }, k);
  }

  handleAt(k: Frame, tag: Value, handler: Value): void {
    this.push({ tag: asLabel(tag), operator: "handleAt", handler }, k);
  }

  dynamicWind(k: Frame, wind: Wind): void {
    this.push(wind, k);
  }

  /** A binding directly inside another of its key takes that one's place. */
  withBinding(k: Frame, label: Value, value: Value): void {
    const key = asLabel(label);
    let outer = this.trail;
    if (k === this.done && outer?.k && outer.key === key) ({ k, outer } = outer);
    this.trail = { k, handler: undefined, inner: undefined, outer, key, value };
  }

  // Requests. They need no frames, so code in direct style can make them.

  newWind(before: Value, after: Value): Wind {
    return { tag: undefined, before, after, place: this.place };
  }

  hasPrompt(tag: Value): boolean {
    return tag === defaultTag || this.search(asLabel(tag)) !== undefined;
  }

  bindingOf(label: Value, otherwise: Value): Value {
    const key = asLabel(label);
    let { trail, meta } = this;
    for (let later: Trail; ; this.charge()) {
      if (trail?.inner) {
        later = append(trail.outer, later);
        trail = trail.inner;
      } else if (trail) {
        if (trail.key === key) return trail.value!;
        trail = trail.outer;
      } else if (later) {
        trail = later;
        later = undefined;
      } else if (meta) ({ trail, outer: meta } = meta);
      else return otherwise;
    }
  }

  // Captures. They remove nothing.

  continuation(k: Frame, extent?: Extent): Value {
    return new Continuation(k, this.trail, extent);
  }

  function(k: Frame, extent?: Extent): Value {
    return new Closure(this.jump, k, this.trail, extent);
  }

  control(k: Frame, extent?: Extent): Value {
    return new Closure(this.compose, k, this.trail, extent);
  }

  shift(k: Frame, extent?: Extent): Value {
    return new Closure(this.composeInPrompt, k, this.trail, extent);
  }

  shift0(k: Frame, extent: Extent): Value {
    return new Closure(this.composeInPrompt0, k, this.trail, extent);
  }

  isCaptured(value: unknown): boolean {
    const codes: unknown[] = [this.jump, this.compose, this.composeInPrompt, this.composeInPrompt0];
    return value instanceof Closure && codes.includes(value.code);
  }

  private readonly compose = (context: Context, value: Value, k: Frame): void => {
    if (context.c === undefined) this.enterTrail(context, value, k);
    else this.enter(context.c.passed, context, value, k);
  };

  private readonly composeInPrompt = (context: Context, value: Value, k: Frame): void => {
    if (context.c === undefined) {
      this.delimit(k);
      return this.jump(context, value);
    }
    this.promptAt(k, context.c.tag);
    this.compose(context, value, this.done);
  };

  private readonly composeInPrompt0 = (context: Context, value: Value, k: Frame): void => {
    this.prompt0At(k, context.c!.tag);
    this.compose(context, value, this.done);
  };

  // Jumps. One that has marks to leave does so, and is then tried again.

  /** Leaves up to the tag, and gives the value to `k` under that same delimiter. */
  discard(k: Frame, tag: symbol, value: Value): void {
    if (this.nearest.tag !== tag)
      return this.leaveUpTo(tag, this.discard.bind(this, k, tag, value));
    this.trail = undefined;
    k.code(k, value);
  }

  abort(value: Value): void {
    if (this.nearest !== defaultPrompt) {
      return this.abortAt(defaultTag, new Closure(giveHeld, value, 0));
    }
    this.trail = undefined;
    this.done.code(this.done, value);
  }

  abortAt(label: Value, value: Value): void {
    const tag = asLabel(label);
    if (this.nearest.tag !== tag) return this.leaveUpTo(tag, this.abortAt.bind(this, tag, value));
    const { operator, handler } = this.nearest;
    this.trail = undefined;
    switch (operator) {
      case "promptAt":
        return this.call("thunk", value, unit, this.done);
      case "prompt0At":
        return this.call("thunk", value, unit, this.popMeta().k);
      case "handleAt":
        return this.call("handler", handler!, value, this.popMeta().k);
    }
  }

  private leaveUpTo(tag: symbol, arrive: () => void): void {
    this.leave(() => this.delimiter(tag), arrive);
  }

  throw(target: Value, value: Value): void {
    this.jump(asContinuation(target), value);
  }

  throwWith(target: Value, body: Value): void {
    const { a: k, b: trail, c: extent } = asContinuation(target);
    const start = this.frame("run a thrown body", k, () => this.call("thunk", body, unit, k));
    this.jump(new Continuation(start, trail, extent), unit);
  }

  private readonly jump = (target: Context, value: Value): void => {
    if (target.c !== undefined) return this.jumpAcross(target.c, target, value);
    this.trail = target.b;
    target.a.code(target.a, value);
  };

  private jumpAcross(extent: Extent, target: Context, value: Value): void {
    if (this.nearest.tag === extent.tag) return this.arrive(extent, target, value);
    const find = this.lastShared.bind(this, extent);
    this.leave(find, this.arrive.bind(this, extent, target, value));
  }

  /** The winds that still stand inside the delimiter are the shared ones. The target has them too. */
  private arrive({ tag, passed }: Extent, target: Context, value: Value): void {
    let shared = 0;
    while (this.nearest.tag !== tag) if (this.popMeta().mark.tag === undefined) shared += 1;
    this.trail = undefined;
    this.enter(passed, target, value, this.done, shared);
  }

  /** The innermost wind that is shared with a captured context, or else the delimiter. */
  private lastShared({ tag, passed }: Extent): Meta {
    let last = this.delimiter(tag);
    const winds: Meta[] = [];
    for (let { meta } = this; meta !== last; meta = meta!.outer) {
      if (meta!.mark.tag === undefined) winds.push(meta);
    }
    for (; passed; passed = passed.inner) {
      if (passed.mark === winds.at(-1)?.mark) last = winds.pop();
      else if (passed.mark.tag === undefined) break;
    }
    return last;
  }
}
