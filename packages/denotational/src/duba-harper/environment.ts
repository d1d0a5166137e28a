// Env = Var → Val. Which variables an environment defines depends only on where in the program it
// is used, so a `Scope` turns each variable into a function of the environment, once.
import { unit, type Value } from "@concord/core";

/** The newest binding. `far` skips a run of older ones, as long as the lowest set bit of the size. */
export interface Env {
  value: Value;
  readonly up: Env;
  readonly far: Env;
}

export const ρ0 = { value: unit, up: null, far: null } as unknown as Env;

/** `ρ[x := v]` */
export type Extend = (ρ: Env, value: Value) => Env;

/** `ρ(x)` */
export type Lookup = (ρ: Env) => Value;

const lowestBit = (size: number): number => size & -size;

/** The names in scope, newest first. */
export type Names = { readonly name: string; readonly older: Names } | undefined;

/** The variables in scope at the point that a walk over the program has reached. */
export class Scope {
  names: Names;
  private size = 0;
  private readonly positions = new Map<string, number[]>();

  bind(name: string): Extend {
    const size = ++this.size;
    const positions = this.positions.get(name) ?? [];
    this.positions.set(name, positions);
    positions.push(size);
    this.names = { name, older: this.names };

    const hops = Math.log2(lowestBit(size));
    if (hops === 0) return (up, value) => ({ value, up, far: up });
    return (up, value) => {
      let far = up;
      for (let hop = 0; hop < hops; hop++) far = far.far;
      return { value, up, far };
    };
  }

  /** Ends the scope of the newest `count` variables. */
  unbind(count: number): void {
    for (; count > 0; count--, this.size--) {
      this.positions.get(this.names!.name)!.pop();
      this.names = this.names!.older;
    }
  }

  lookup(name: string): Lookup {
    const position = this.positions.get(name)?.at(-1);
    if (position === undefined) throw new Error(`the term has the free variable ${name}`);
    const { size } = this;
    if (position === size) return (ρ) => ρ.value;
    if (position === size - 1) return (ρ) => ρ.up.value;
    if (position === size - 2) return (ρ) => ρ.up.up.value;
    return (ρ) => {
      for (let at = size; at > position;) {
        const skips = at - lowestBit(at) >= position;
        ρ = skips ? ρ.far : ρ.up;
        at -= skips ? lowestBit(at) : 1;
      }
      return ρ.value;
    };
  }
}
