import { limits } from "../limits.ts";
import { defaultTag } from "../terms/contextual.ts";
import type { Operator } from "../terms/term.ts";
import { showValue } from "../value/show-value.ts";
import { unit } from "../value/tag.ts";
import type { Value } from "../value/value.ts";
import type { Engine, Host, Outcome } from "./engine.ts";
import { Exit, LimitReached, Wrong } from "./halt.ts";
import { noteFree, polling } from "./memory.ts";
import { operateOnHeap } from "./operate.ts";
import type { Step } from "./step.ts";

export interface ExecuteOptions {
  /** A bound on steps. There is none by default. */
  readonly fuel?: number;
  /** Prints the final value. The default is SML's notation. */
  readonly show?: (value: Value) => string;
  /** Receives the output as it is made. The outcome then keeps none of it. */
  readonly write?: (text: string) => void;
  /**
   * Called now and then during a long run, and before a large allocation. It may throw
   * `LimitReached`. If it gives the bytes that are still free, it is called less often.
   */
  readonly poll?: (steps: number) => number | void;
  readonly observe?: (step: Step) => void;
  readonly cover?: (rule: string) => void;
}

/** Runs an engine. However the run ends, the outcome has the output and the steps so far. */
export function execute<Input>(
  engine: Pick<Engine<Input>, "run">,
  input: Input,
  options: ExecuteOptions = {},
): Outcome {
  const host = new Meter(options);
  const { show = showValue } = options;
  function run(): Omit<Outcome, "output" | "steps"> {
    try {
      const answer = engine.run(input, host);
      if (!("value" in answer)) return answer;
      return { status: answer.status, value: show(answer.value) };
    } catch (error) {
      if (error instanceof Exit) {
        const { status } = error;
        return { status: "value", value: show(unit), ...(status !== 0 && { exitStatus: status }) };
      }
      if (error instanceof Wrong) return { status: "wrong", message: error.message };
      if (error instanceof LimitReached) return { status: "out-of-fuel", message: error.message };
      return { status: "crash", message: error instanceof Error ? error.message : String(error) };
    }
  }
  const ending = polling(() => host.poll(), run);
  return { ...ending, output: host.output, steps: host.steps };
}

/** The message of an outcome that used up its steps, as opposed to some other resource. */
export const outOfSteps = "out of fuel";

const pollInterval = 2 ** 16;

class Meter implements Host {
  steps = 0;
  output = "";
  readonly unit = unit;
  readonly defaultTag = defaultTag;
  readonly observe: Host["observe"];
  readonly cover: Host["cover"];
  private readonly fuel: number;
  private nextCheck: number;

  constructor(private readonly options: ExecuteOptions) {
    this.observe = options.observe;
    this.cover = options.cover;
    this.fuel = options.fuel ?? Infinity;
    this.nextCheck = Math.min(this.fuel, pollInterval);
  }

  step(count = 1): void {
    if ((this.steps += count) > this.nextCheck) this.check();
  }

  print(text: string): void {
    if (this.options.write) return this.options.write(text);
    if (this.output.length + text.length > limits.output) {
      throw new LimitReached(`the output may have at most ${limits.output} characters`);
    }
    this.output += text;
  }

  operate(operator: Operator, operands: Value[]): Value {
    return operateOnHeap(operator, operands, this);
  }

  poll(): void {
    noteFree(this.options.poll?.(this.steps) ?? 0);
  }

  private check(): void {
    if (this.steps > this.fuel) {
      this.steps = this.fuel;
      throw new LimitReached(outOfSteps);
    }
    this.poll();
    this.nextCheck = Math.min(this.fuel, this.steps + pollInterval);
  }
}
