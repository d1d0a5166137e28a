// What a worker is doing, kept where it can still be read when the worker is stuck or dead: in shared
// memory for a thread, and in a file for a process.
import { readSync, writeSync } from "node:fs";
import type { Sketch } from "@concord/harness/search";

export type Medium = SharedArrayBuffer | number;

export interface Activity {
  /** How many times an engine has begun to load or to run. */
  readonly beats: number;
  /** The number of the generated program, or `loading`. */
  readonly program: number;
  readonly engine: number;
}

export const loading = -1;

/** An activity's three numbers, and then the length of the candidate that follows them in a file. */
export const pulseBytes = 4 * Float64Array.BYTES_PER_ELEMENT;

export class Pulse {
  private readonly numbers: Float64Array;
  private readonly file: number | undefined;

  constructor(medium: Medium) {
    this.file = typeof medium === "number" ? medium : undefined;
    this.numbers = new Float64Array(
      typeof medium === "number" ? new ArrayBuffer(pulseBytes) : medium,
    );
  }

  beat(program: number, engine: number): void {
    const { numbers, file } = this;
    numbers[0]!++;
    numbers[1] = program;
    numbers[2] = engine;
    if (file !== undefined) writeSync(file, numbers, 0, pulseBytes, 0);
  }

  /** Keeps the candidate that shrinking is about to try. Only a file has room for it. */
  note(candidate: () => Sketch): void {
    if (this.file === undefined) return;
    this.numbers[3] = writeSync(this.file, JSON.stringify(candidate()), pulseBytes);
  }

  activity(): Activity {
    if (this.file !== undefined) readSync(this.file, this.numbers, 0, pulseBytes, 0);
    const [beats = 0, program = 0, engine = 0] = this.numbers;
    return { beats, program, engine };
  }

  candidate(): Sketch | undefined {
    if (this.file === undefined) return undefined;
    const text = Buffer.alloc(this.numbers[3]!);
    readSync(this.file, text, 0, text.length, pulseBytes);
    try {
      return JSON.parse(text.toString()) as Sketch;
    } catch {
      return undefined; // There is none, or the worker was lost while it wrote one.
    }
  }
}
