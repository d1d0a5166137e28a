// What generated code calls. The continuation is in three parts: the frames `k`, which the code
// passes along; the trail, which reaches from their end to the delimiter; and the meta-continuation
// beyond that. All three are persistent, so capture and composition copy nothing.
import { type Answer, expected, type Host, type Opaque, type Value } from "@concord/core";

/** A continuation's code, with the variables that it uses as further fields. */
export interface Frame {
  readonly code: (self: Frame, value: Value) => void;
  readonly next: Frame | undefined;
}

/** A function's code, with its free variables. If there are over three, `c` holds all but two. */
export class Closure implements Opaque {
  declare readonly code: (self: never, operand: Value, k: Frame) => void;
  declare readonly a: unknown;
  declare readonly b: unknown;
  declare readonly c: unknown;

  constructor(code: Closure["code"], a: unknown, b: unknown, c?: unknown) {
    this.code = code;
    this.a = a;
    this.b = b;
    this.c = c;
  }

  get opaque(): "fn" {
    return "fn";
  }
}

/** A captured continuation, as a function. */
interface Context {
  readonly a: Frame;
  readonly b: Trail;
}

class Continuation implements Opaque {
  readonly opaque = "cont";
  constructor(
    readonly k: Frame,
    readonly trail: Trail,
  ) {}
}

/** A list of frames that wait, behind a handler or for a `control` continuation, and of trails. */
export type Trail = Segment | Splice | undefined;

interface Segment {
  readonly k: Frame;
  readonly handler: Frame | undefined;
  readonly inner: undefined;
  readonly outer: Trail;
}

interface Splice {
  readonly k: undefined;
  readonly handler: undefined;
  readonly inner: Segment | Splice;
  readonly outer: Segment | Splice;
}

const append = (inner: Trail, outer: Trail): Trail =>
  inner && outer ? { k: undefined, handler: undefined, inner, outer } : (inner ?? outer);

export type Meta = { readonly k: Frame; readonly trail: Trail; readonly outer: Meta } | undefined;

type Callable = (...operands: never[]) => void;

/**
 * How many calls in continuation-passing style may be on the host's stack. Far more would fit, but
 * unwinding a short stack is quicker for each call. No one function may cost more than this.
 */
const stackRoom = 32;
/** How many calls in direct style are made between two reports to the host. */
const fuelRation = 4096;

export class Runtime {
  /** These two count down, in generated code. */
  room = stackRoom;
  fuel = fuelRation;
  /** Where to point if the run goes wrong: an index into the program's spans. */
  place = 0;
  /** What a procedure in direct style has raised. It then returns `undefined`. */
  packet: Value = 0;
  trail: Trail;
  meta: Meta;

  private roomCounted = stackRoom;
  private pending: Callable | undefined;
  private operands: unknown[] = [];
  private answer: (Answer & { value: Value }) | undefined;

  constructor(private readonly host: Host) {}

  /** The trampoline. */
  run(code: Callable, operands: readonly unknown[]): Answer & { value: Value } {
    this.suspend(code, [...operands, this.done]);
    while (this.pending) {
      const { pending } = this;
      this.pending = undefined;
      this.count();
      this.room = this.roomCounted = stackRoom;
      pending(...(this.operands as never[]));
    }
    return this.answer!;
  }

  /** Leaves a call to be made when the host's stack has been unwound. */
  suspend(code: Callable, operands: unknown[]): void {
    this.pending = code;
    this.operands = operands;
  }

  /** Finishes a call in direct style that has no stack left, by the same procedure in CPS. */
  runNested(code: Callable, operands: readonly unknown[]): Value | undefined {
    const { trail, meta, room } = this;
    this.trail = this.meta = undefined;
    const { status, value } = this.run(code, operands);
    this.count();
    this.trail = trail;
    this.meta = meta;
    this.room = this.roomCounted = room;
    if (status === "value") return value;
    this.packet = value;
    return undefined;
  }

  /** Tells the host of the calls made since the last time. */
  count(): void {
    const room = Math.max(this.room, 0);
    const calls = this.roomCounted - room + fuelRation - this.fuel;
    this.roomCounted = room;
    this.fuel = fuelRation;
    // A traced run counts each step as it reports it.
    if (!this.host.observe) this.host.step(calls);
  }

  /** Notes the place of a call that may go wrong. */
  at<Callee>(place: number, callee: Callee): Callee {
    this.place = place;
    return callee;
  }

  print(text: string): void {
    this.count();
    this.host.print(text);
  }

  /** The end of the frames. It passes a value on to the trail, and then to the meta-continuation. */
  readonly done: Frame = {
    code: (_self, value) => {
      let k: Frame | undefined;
      do k = this.trail ? this.popTrail().k : this.popMeta();
      while (k === this.done);
      if (k) k.code(k, value);
      else this.answer = { status: "value", value };
    },
    next: undefined,
  };

  raise(packet: Value): void {
    do {
      while (this.trail) {
        const { handler } = this.popTrail();
        if (handler) return handler.code(handler, packet);
      }
    } while (this.popMeta());
    this.answer = { status: "exception", value: packet };
  }

  abort(value: Value): void {
    this.trail = undefined;
    this.done.code(this.done, value);
  }

  throw(target: Value, value: Value): void {
    if (!(target instanceof Continuation)) return expected("a continuation", target);
    this.trail = target.trail;
    target.k.code(target.k, value);
  }

  // After each of the next two, the code goes on with `done` for its frames.

  handle(k: Frame, handler: Frame): void {
    this.trail = { k, handler, inner: undefined, outer: this.trail };
  }

  /** Two delimiters with nothing between them are as good as one, which keeps tail calls flat. */
  delimit(k: Frame): void {
    if (k === this.done && !this.trail) return;
    this.meta = { k, trail: this.trail, outer: this.meta };
    this.trail = undefined;
  }

  // The four captures, by the names that the normal form gives them.

  continuation(k: Frame): Value {
    return new Continuation(k, this.trail);
  }

  function(k: Frame): Value {
    return new Closure(this.jump, k, this.trail);
  }

  control(k: Frame): Value {
    const context = new Closure(this.compose, k, this.trail);
    this.trail = undefined;
    return context;
  }

  shift(k: Frame): Value {
    const context = new Closure(this.composeDelimited, k, this.trail);
    this.trail = undefined;
    return context;
  }

  isCaptured(value: unknown): boolean {
    const code = value instanceof Closure && value.code;
    return code === this.jump || code === this.compose || code === this.composeDelimited;
  }

  private readonly jump = ({ a: frames, b: trail }: Context, value: Value): void => {
    this.trail = trail;
    frames.code(frames, value);
  };

  private readonly compose = ({ a: frames, b: trail }: Context, value: Value, k: Frame): void => {
    const outer = this.trail;
    const caller = k === this.done ? outer : { k, handler: undefined, inner: undefined, outer };
    this.trail = append(trail, caller);
    frames.code(frames, value);
  };

  private readonly composeDelimited = (context: Context, value: Value, k: Frame): void => {
    this.delimit(k);
    this.jump(context, value);
  };

  private popTrail(): Segment {
    let first = this.trail!;
    let others: Trail;
    for (; first.inner; first = first.inner) others = append(first.outer, others);
    this.trail = append(first.outer, others);
    return first;
  }

  private popMeta(): Frame | undefined {
    const { meta } = this;
    if (!meta) return undefined;
    this.trail = meta.trail;
    this.meta = meta.outer;
    return meta.k;
  }
}
