import { Scope } from "@concord/core";
import type { Code } from "./code.ts";
import type { Sort } from "./sort.ts";

export interface Binding {
  readonly name: string;
  /** Of a variable, its sort. Of a procedure, those of its parameters. An escape has none. */
  readonly sorts: readonly Sort[];
  /** A var parameter is a pointer. */
  readonly indirect?: boolean;
}

/** Every declaration gets a C name of its own, which ends in a number and so is not C's. */
export class Names {
  private readonly scope = new Scope<Binding>();
  private readonly counts = new Map<string, number>();

  get(name: string): Binding {
    return this.scope.get(name)!;
  }

  /** The variable as an expression, and its sort. */
  variable(name: string): { readonly code: Code; readonly sort: Sort } {
    const binding = this.get(name);
    return { code: `${binding.indirect ? "*" : ""}${binding.name}`, sort: binding.sorts[0]! };
  }

  enter(name: string, sorts: readonly Sort[], indirect = false): string {
    const stem = name.replace(/\W/g, "_").replace(/^(?![A-Za-z])/, "v");
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    this.scope.enter(name, { name: `${stem}_${count}`, sorts, indirect });
    return this.get(name).name;
  }

  leave(name: string): void {
    this.scope.leave(name);
  }
}
