import type { Host } from "@concord/core";

/**
 * One transition can capture or resume any number of frames, so fuel alone would not bound a run's
 * time. Frames beyond the first few of each move draw on an allowance, and after that on the fuel.
 */
const frames = { freeInEachMove: 100, allowance: 5_000_000, toAStep: 4 };

export class Toll {
  private allowance = frames.allowance;

  constructor(private readonly host: Pick<Host, "step">) {}

  pay(moved: number): void {
    this.allowance -= Math.max(0, moved - frames.freeInEachMove);
    if (this.allowance >= 0) return;
    this.host.step(Math.floor(-this.allowance / frames.toAStep));
    this.allowance = 0;
  }
}
