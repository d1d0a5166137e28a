// The trail and the meta-continuation of a run, and the ways through them: outwards by returning,
// raising or leaving, and inwards by entering.
import { asLabel, defaultTag, noDelimiter, unit, type Value } from "@concord/core";
import {
  append,
  type Context,
  defaultPrompt,
  type Extent,
  type Frame,
  type Mark,
  type Marked,
  type Meta,
  type Passed,
  type Segment,
  type Trail,
  type Wind,
} from "./continuation.ts";
import { Trampoline } from "./trampoline.ts";

export class Registers extends Trampoline {
  trail: Trail = undefined;
  meta: Meta = undefined;

  /** The end of the frames. It passes a value on to the trail, and then to the meta-continuation. */
  readonly done: Frame = {
    code: (_self, value) => {
      for (; ; this.charge()) {
        if (this.trail !== undefined) {
          const { k } = this.popTrail();
          if (k !== this.done) return k.code(k, value);
        } else if (this.meta !== undefined) {
          const { mark, k } = this.popMeta();
          if (mark.tag === undefined) return this.returnThrough(mark, k, value);
          if (k !== this.done) return k.code(k, value);
        } else break;
      }
      this.ending = { status: "value", value };
    },
    next: undefined,
  };

  private returnThrough(wind: Wind, k: Frame, value: Value): void {
    const rest = this.frame("return from a wind", k, () => k.code(k, value));
    this.runThunk(wind, "after", rest);
  }

  raise(packet: Value): void {
    for (; this.trail ?? this.meta; this.charge()) {
      if (this.trail) {
        const { handler } = this.popTrail();
        if (handler) return handler.code(handler, packet);
      } else {
        const { mark } = this.popMeta();
        if (mark.tag === undefined) return this.jumpThrough(mark, this.raise.bind(this, packet));
      }
    }
    this.ending = { status: "exception", value: packet };
  }

  /**
   * Drops all that is inside the mark that `find` gives, and runs the `after` of each wind there.
   * One of those may return into another context, and only then need the mark be found again.
   */
  protected leave(find: () => Meta, arrive: () => void): void {
    this.leaveAsFarAs(find(), find, arrive);
  }

  private leaveAsFarAs(stop: Meta, find: () => Meta, arrive: () => void): void {
    while (this.meta !== stop) {
      const { mark } = this.popMeta();
      if (mark.tag !== undefined) continue;
      const { meta: outside, place } = this;
      return this.jumpThrough(mark, () => {
        this.place = place;
        this.leaveAsFarAs(this.meta === outside ? stop : find(), find, arrive);
      });
    }
    this.trail = undefined;
    arrive();
  }

  /** The frames outside the wind are not kept, since a jump never returns to them. */
  private jumpThrough(wind: Wind, retry: () => void): void {
    this.runThunk(wind, "after", this.frame("go on leaving", this.done, retry));
  }

  /**
   * Puts the marks `passed` on top of `k`, then the context's trail, and gives the value to its
   * frames. It runs the `before` of each wind but the first `shared`.
   */
  protected enter(passed: Passed, context: Context, value: Value, k: Frame, shared = 0): void {
    for (; passed; passed = passed.inner) {
      const { mark } = passed;
      this.charge();
      this.splice(passed.trail, k);
      if (mark.tag === undefined) {
        if (shared === 0) return this.enterWind(mark, passed, context, value);
        shared -= 1;
      }
      this.push(mark, passed.k);
      k = this.done;
      this.report?.("reinstate", [], k);
    }
    this.enterTrail(context, value, k);
  }

  protected enterTrail({ a: frames, b: trail }: Context, value: Value, k: Frame): void {
    this.splice(trail, k);
    frames.code(frames, value);
  }

  private enterWind(
    wind: Wind,
    { k, inner }: Passed & object,
    context: Context,
    value: Value,
  ): void {
    const rest = this.frame("go on entering", k, () => {
      this.push(wind, k);
      this.enter(inner, context, value, this.done);
    });
    this.runThunk(wind, "before", rest);
  }

  private runThunk(wind: Wind, which: "before" | "after", k: Frame): void {
    this.place = wind.place;
    this.call(which, wind[which], unit, k);
  }

  /** A caller with nothing left to do is not kept, so a tail call takes no space. */
  private splice(trail: Trail, k: Frame): void {
    const outer = this.trail;
    const caller = k === this.done ? outer : { k, handler: undefined, inner: undefined, outer };
    this.trail = append(trail, caller);
  }

  protected get nearest(): Mark {
    return this.meta ? this.meta.mark : defaultPrompt;
  }

  /** The nearest entry with a tag, if there is one. */
  protected search(tag: symbol): Meta {
    let { meta } = this;
    for (; meta && meta.mark.tag !== tag; meta = meta.outer) this.charge();
    return meta;
  }

  /** The meta-continuation from the nearest delimiter with a tag outwards. */
  protected delimiter(tag: symbol): Meta {
    return this.search(tag) ?? (tag === defaultTag ? undefined : noDelimiter());
  }

  /** What a capture passes. It is copied, so that the capture does not keep the rest alive. */
  extent(label: Value): Extent {
    const tag = asLabel(label);
    const stop = this.delimiter(tag);
    let passed: Passed;
    for (let { meta } = this; meta !== stop; meta = meta!.outer) {
      const { mark, k, trail } = meta!;
      passed = { mark, k, trail, inner: passed };
    }
    return { tag, passed };
  }

  protected push(mark: Mark, k: Frame): void {
    this.meta = { mark, k, trail: this.trail, outer: this.meta };
    this.trail = undefined;
  }

  protected popMeta(): Marked {
    const meta = this.meta!;
    this.trail = meta.trail;
    this.meta = meta.outer;
    return meta;
  }

  private popTrail(): Segment {
    let first = this.trail!;
    let others: Trail;
    for (; first.inner; first = first.inner) others = append(first.outer, others);
    this.trail = append(first.outer, others);
    return first;
  }
}
