// The frames around the focus. They are immutable lists, so a continuation shares them with the
// stack. A list ends at each frame that watches a signal, so a signal takes whole lists.
// One that sets a dynamic entity counts as a watcher, so those entities are the same along a list.
import type { Opaque } from "@concord/core";
import type { Toll } from "../interpreter/toll.ts";
import { type Application, none, type Term } from "../terms/term.ts";
import type { Waiting } from "./compile.ts";

export class Frame {
  constructor(
    readonly rule: Waiting,
    /** As it was on entry. All but the subterm that steps is still current. */
    readonly term: Application,
    readonly inherited: readonly Term[],
    readonly outer: Frames,
  ) {}
}

/** One list inside another, as when a continuation is called with work left to do. */
export class Joined {
  constructor(
    readonly inner: Frame | Joined,
    readonly outer: Frames,
  ) {}
}

export type Frames = Frame | Joined | undefined;

const join = (inner: Frames, outer: Frames): Frames =>
  inner && outer ? new Joined(inner, outer) : (inner ?? outer);

const framesInABatch = 10_000;

export class Stack {
  constructor(
    /** The frames inside the innermost watcher. */
    public frames: Frames,
    /** Outermost first. Each holds the frames between it and the one before. */
    readonly watchers: Frame[],
  ) {}

  push(rule: Waiting, term: Application, inherited: readonly Term[]): void {
    this.frames = new Frame(rule, term, inherited, this.frames);
    if (!rule.isWatcher) return;
    this.watchers.push(this.frames);
    this.frames = undefined;
  }

  pop(): Frame | undefined {
    let top = this.frames ?? this.watchers.pop();
    let outer: Frames;
    while (top instanceof Joined) {
      outer = join(top.outer, outer);
      top = top.inner;
    }
    this.frames = join(top?.outer, outer);
    return top;
  }

  /** Whether the innermost frame is a watcher with this rule, whose term starts with `args`. */
  endsWithWatcher(rule: Waiting, args: readonly Term[]): boolean {
    const watcher = this.frames === undefined ? this.watchers.at(-1) : undefined;
    return watcher?.rule === rule && args.every((arg, index) => arg === watcher.term.args[index]);
  }

  /** The innermost frame that watches a signal in `label`. */
  watcherOf(label: readonly Term[]): Frame | undefined {
    for (let at = this.watchers.length - 1; at >= 0; at--) {
      const watcher = this.watchers[at]!;
      for (const slot of watcher.rule.watched) if (label[slot] !== none) return watcher;
    }
    return undefined;
  }

  /** Takes off a watcher, and gives everything inside it. */
  cutAt(watcher: Frame): Stack {
    const passed: Frame[] = [];
    while (this.watchers.at(-1) !== watcher) passed.push(this.watchers.pop()!);
    const inside = new Stack(this.frames, passed.reverse());
    this.frames = this.watchers.pop()!.outer;
    return inside;
  }

  /** Puts back what was cut, which stays as it is. `inherits` is asked of each watcher in turn. */
  append({ frames, watchers }: Stack, inherits?: (watcher: Frame) => readonly Term[]): void {
    for (const watcher of watchers) {
      const { rule, term, outer } = watcher;
      const inherited = inherits?.(watcher) ?? watcher.inherited;
      this.watchers.push(new Frame(rule, term, inherited, join(outer, this.frames)));
      this.frames = undefined;
    }
    this.frames = join(frames, this.frames);
  }

  /** Outermost first. It pays as it goes, since sharing can make a few steps' frames very many. */
  list(toll: Toll): Frame[] {
    const rest = new Stack(this.frames, [...this.watchers]);
    const frames: Frame[] = [];
    for (let frame = rest.pop(); frame; frame = rest.pop()) {
      frames.push(frame);
      if (frames.length % framesInABatch === 0) toll.pay(framesInABatch);
    }
    toll.pay(frames.length % framesInABatch);
    return frames.reverse();
  }
}

/** The frames that a signal has left, with what was inherited just outside and just inside them. */
export class Context implements Opaque {
  readonly opaque = "fn";

  constructor(
    readonly stack: Stack,
    readonly outside: readonly Term[],
    readonly inside: readonly Term[],
  ) {}
}
