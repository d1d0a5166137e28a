// The part of the runtime that keeps the host's stack short, and counts steps.
import { type Answer, expected, type Host, type Value } from "@concord/core";
import { Closure, type Frame } from "./continuation.ts";

export type Callable = (...operands: never[]) => void;

export type Ending = Answer & { value: Value };

/**
 * How many calls in continuation-passing style may be on the host's stack. Far more would fit, but
 * unwinding a short stack is quicker for each call. No one function may cost more than this.
 */
const stackRoom = 32;
/** How many steps that use no room are made between two reports to the host. */
const fuelRation = 4096;

export class Trampoline {
  /** These two count down, in generated code. */
  room = stackRoom;
  fuel = fuelRation;
  /** Where to point if the run goes wrong: an index into the program's spans. */
  place = 0;
  /** In a traced run, is told of the steps that no generated code takes. */
  report: ((rule: string, operands: readonly Value[], k: Frame) => void) | undefined;

  protected ending: Ending | undefined = undefined;
  private roomCounted = stackRoom;
  private pending: Callable | undefined;
  private operands: unknown[] = [];

  constructor(private readonly host: Host) {}

  /** Makes calls until none is left. It may be used from within one. */
  protected bounce(code: Callable, operands: unknown[]): Ending {
    const { room } = this;
    this.suspend(code, operands);
    while (this.pending) {
      const { pending } = this;
      this.pending = undefined;
      this.count();
      this.room = this.roomCounted = stackRoom;
      pending(...(this.operands as never[]));
    }
    this.count();
    this.room = this.roomCounted = room;
    return this.ending!;
  }

  /** Leaves a call to be made when the host's stack has been unwound. */
  suspend(code: Callable, operands: unknown[]): void {
    this.pending = code;
    this.operands = operands;
  }

  /** Tells the host of the steps taken since the last time. */
  count(): void {
    const room = Math.max(this.room, 0);
    const calls = this.roomCounted - room + fuelRation - this.fuel;
    this.roomCounted = room;
    this.fuel = fuelRation;
    // A traced run counts each step as it reports it.
    if (!this.host.observe) this.host.step(calls);
  }

  /** Counts a step along the continuation, which composition can double in length at each call. */
  protected charge(): void {
    this.fuel -= 1;
    if (this.fuel < 0) this.count();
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

  // The runtime's own calls and frames may follow one another with no generated code between them.
  // So they use up room too.

  protected call(rule: string, callee: Value, operand: Value, k: Frame): void {
    this.report?.(rule, [operand], k);
    if (!(callee instanceof Closure)) return expected("a function", callee);
    this.room -= 1;
    if (this.room < 0) return this.suspend(callee.code, [callee, operand, k]);
    callee.code(callee as never, operand, k);
  }

  /** A frame that ignores its value. */
  protected frame(purpose: string, next: Frame, goOn: () => void): Frame {
    const code = (): void => {
      this.room -= 1;
      if (this.room < 0) this.suspend(goOn, []);
      else goOn();
    };
    return { code, next, purpose };
  }
}
