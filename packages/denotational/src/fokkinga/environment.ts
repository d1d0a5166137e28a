// `Env = Id → udef + proc + esc`. The paper changes all the escapes of an environment at once, on
// entry to every block. To make that take constant time, a name stands for the declaration of its
// escape, and the changes are kept as layers that are applied when the escape is looked up.
import { Wrong } from "@concord/core";
import type { Cont } from "./state.ts";
import { type Id, Table } from "./table.ts";

/** One execution of an escape declaration. It outlives any shadowing of its name. */
export interface EscapeKey {
  readonly kind: "esc";
  readonly id: Id;
}

type Binding<Proc> = EscapeKey | { readonly kind: "proc"; proc?: Proc };

type Change = (escape: Cont, key: EscapeKey) => Cont;

/** The latest layer comes first. With none, every escape is hidden. */
type Layers =
  | { readonly key: EscapeKey; readonly escape: Cont; readonly outer: Layers }
  | { readonly change: Change; readonly outer: Layers }
  | undefined;

/** `Proc`, the domain of the meanings of procedures, depends on the definition. */
export class Env<Proc> {
  constructor(
    private readonly names = new Table<Binding<Proc>>(),
    private readonly layers: Layers = undefined,
  ) {}

  /** `proc (e id)` */
  proc(id: Id): Proc {
    const binding = this.names.get(id);
    if (binding?.kind === "proc") return binding.proc!;
    throw new Wrong(`the environment has no procedure ${id.name}`);
  }

  /** `esc (e id)` */
  esc(id: Id): Cont {
    const key = this.names.get(id);
    const changes: Change[] = [];
    for (let layer = this.layers; layer; layer = layer.outer) {
      if ("change" in layer) changes.push(layer.change);
      else if (layer.key === key) {
        return changes.reduceRight((escape, change) => change(escape, key), layer.escape);
      }
    }
    throw new Wrong(`the environment has no escape ${id.name}`);
  }

  /** `e[ids ← udef!]` */
  without(ids: readonly Id[]): Env<Proc> {
    const names = this.names.without(ids);
    return names === this.names ? this : new Env(names, this.layers);
  }

  /** `newe where newe = e[id ← proc (f newe)]` */
  withProc(id: Id, f: (newe: Env<Proc>) => Proc): Env<Proc> {
    const binding: Binding<Proc> = { kind: "proc" };
    const newe = new Env(this.names.with(id, binding), this.layers);
    binding.proc = f(newe);
    return newe;
  }

  /** `e[id ← esc escape]` */
  withEsc(id: Id, escape: Cont): Env<Proc> {
    const key: EscapeKey = { kind: "esc", id };
    return new Env(this.names.with(id, key), { key, escape, outer: this.layers });
  }

  /** `e[esc: ← udef!]` */
  hideEscapes(): Env<Proc> {
    return this.layers ? new Env(this.names) : this;
  }

  /** `λid. if (e id): esc then esc (change (esc (e id))) else e id` */
  mapEscapes(change: Change): Env<Proc> {
    return this.layers ? new Env(this.names, { change, outer: this.layers }) : this;
  }

  /** Not in the paper: the same names, with the continuation that `other` has for each declaration. */
  withEscapesOf(other: Env<Proc>): Env<Proc> {
    return this.layers === other.layers ? this : new Env(this.names, other.layers);
  }
}
