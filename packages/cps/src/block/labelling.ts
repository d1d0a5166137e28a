// Defunctionalisation: each function and each continuation that the program can make gets a number.
import type { BlockExpression, Statement } from "@concord/block";
import { core } from "@concord/core";
import type { Variable } from "../normal-form/syntax.ts";
import { LabelledCode } from "./labelled-code.ts";
import { type Labels, routine } from "./registers.ts";

type Write = (code: LabelledCode) => Statement[];

export class Labelling {
  /** The variables that the code has needed, beyond the registers. */
  readonly variables = new Set<string>();
  private readonly labels = new Map<unknown, BlockExpression>();
  private readonly writers: Write[] = [];

  /** The label of `key`. Its code is written later, so that a long program needs no deep recursion. */
  label(key: unknown, write: Write): BlockExpression {
    if (!this.labels.has(key)) this.labels.set(key, core.constant(this.writers.push(write) - 1));
    return this.labels.get(key)!;
  }

  readonly routines: Labels = (name) => this.label(name, () => routine(name, this.routines));

  /** The code of each label, including those that are asked for on the way. */
  code(): Statement[][] {
    const code: Statement[][] = [];
    for (const write of this.writers) code.push(write(new LabelledCode(this)));
    return code;
  }

  global({ name, id }: Variable): string {
    return this.need(`${/^[A-Za-z]\w*/.exec(name)?.[0] ?? "g"}_${id}`);
  }

  temporary(index: number): string {
    return this.need(`t${index + 1}`);
  }

  private need(name: string): string {
    this.variables.add(name);
    return name;
  }
}
