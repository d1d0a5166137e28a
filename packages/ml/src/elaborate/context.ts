import { type Discipline, limits, refuse, refuseNesting, type Span } from "@concord/core";
import { basisModule } from "../basis/modules.ts";
import { withinStack } from "../within-stack.ts";
import { CoreNames } from "./core-names.ts";
import type { Module } from "./meanings.ts";
import { Scope } from "./scope.ts";

/** The state of one elaboration. */
export class Context {
  scope: Scope;
  readonly names = new CoreNames();
  private reached: Span | undefined;
  private depth = 0;
  private expanded = 0;

  constructor(readonly discipline: Discipline) {
    this.scope = new Scope(basisModule(discipline, ""));
  }

  /** Declares a variable, and gives its name in the core. */
  bind(name: string): string {
    const chosen = this.names.fresh(name);
    this.scope.values.set(name, { kind: "variable", name: chosen });
    return chosen;
  }

  open(module: Module, span: Span): void {
    this.expand(module.values.size + module.types.size + module.structures.size, span);
    this.scope.open(module);
  }

  /** What `build` declares, in the source or in the core, ends with it. */
  within<Result>(build: () => Result): Result {
    const [declared, named] = [this.scope.mark(), this.names.mark()];
    const result = build();
    this.scope.leave(declared);
    this.names.release(named);
    return result;
  }

  /** Gives a function that goes back to the present state, even from the middle of a refusal. */
  checkpoint(): () => void {
    const { scope } = this;
    const [declared, named] = [scope.mark(), this.names.mark()];
    return () => {
      [this.scope, this.depth, this.expanded] = [scope, 0, 0];
      this.names.release(named);
      scope.leave(declared);
    };
  }

  /** Runs a whole elaboration. */
  guarded<Result>(pass: () => Result): Result {
    return withinStack(() => this.reached, pass);
  }

  /** Functors can nest more deeply than the text does. */
  descend(span: Span): void {
    this.reached = span;
    if (++this.depth > limits.nesting) refuseNesting(span);
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  /** Accounts for what functors and signatures copy. */
  expand(size: number, span: Span): void {
    this.expanded += size;
    if (this.expanded > limits.expansion) {
      refuse(span, `the modules expand to more than ${limits.expansion} syntax nodes`);
    }
  }
}
