// A body while it is being lowered. It notes each use of a variable, which gives both the variables
// that a closure holds and those that a frame does.
import { core, type Span } from "@concord/core";
import type { BlockExpression } from "../syntax.ts";
import { field } from "./build.ts";
import type { Body, End, Step } from "./lowered.ts";

/** A value that has been computed. What `read` gives belongs in the very next step, or in the end. */
export interface Binding {
  read: (from: OpenBody) => BlockExpression;
}

export const bindingOf = (name: string): Binding => ({ read: (from) => from.use(name) });

const bundleSize = 16;

export class OpenBody {
  /** The variables that it uses and does not declare. */
  readonly free: string[] = [];
  private readonly steps: Step[] = [];
  private readonly lastUse = new Map<string, number>();
  /** What is held and is in no bundle yet: values, then bundles of those, and so on. */
  private readonly loose: Set<Binding>[] = [];

  constructor(
    private readonly outer?: OpenBody,
    /** How many branches and matches of its function surround the next step. */
    public depth = 0,
    private readonly names: { count: number } = outer?.names ?? { count: 0 },
  ) {}

  /** A new variable. */
  declare(): string {
    const name = `x${++this.names.count}`;
    this.lastUse.set(name, -1);
    return name;
  }

  use(name: string): BlockExpression {
    let body = this as OpenBody;
    // A body takes no step while one inside it is open, so only a first use concerns those outside.
    for (; !body.lastUse.has(name); body = body.outer!) {
      body.lastUse.set(name, body.steps.length);
      body.free.push(name);
    }
    body.lastUse.set(name, body.steps.length);
    return core.variable(name);
  }

  add(step: Step): Binding {
    this.steps.push(step);
    return bindingOf(step.name);
  }

  compute(value: BlockExpression, span?: Span): Binding {
    if (value.kind === "constant") return { read: () => value };
    if (value.kind === "variable") return bindingOf(value.name);
    return this.add({ kind: "value", name: this.declare(), span, value });
  }

  /**
   * Keeps a value for later steps. Every so many go into a tuple, and so do those tuples, or else
   * each frame in a long run of declarations or operands would hold all the values before it.
   */
  hold(binding: Binding, level = 0): Binding {
    const loose = (this.loose[level] ??= new Set());
    if (loose.add(binding).size < bundleSize) return binding;
    const members = [...loose];
    loose.clear();
    const bundle = this.compute(core.tuple(members.map(({ read }) => read(this))));
    members.forEach((each, index) => (each.read = (from) => field(index, bundle.read(from))));
    this.hold(bundle, level + 1);
    return binding;
  }

  release(bindings: readonly Binding[]): void {
    for (const binding of bindings) this.loose[0]?.delete(binding);
  }

  close(end: End): Body {
    return { steps: this.steps, end, lastUse: this.lastUse };
  }
}
