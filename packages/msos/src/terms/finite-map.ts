// Persistent finite maps: the paper's environments, and the store.
//
// A map is a chain of bindings, so `{I |-> V}/Rho` takes constant time. Where lookups keep walking
// far, they turn to a trie of all the remaining bindings, which is built once and then shared.
import type { Opaque } from "@concord/core";
import { keyOf, Location, type Term } from "./term.ts";
import { type Binding, emptyTrie, insert, leavesOf, lookUp, type Trie } from "./trie.ts";

/** Only every so many links of a chain get a trie. */
const stride = 8;

/** An index costs as much as many walks, and a resumed context's bindings may be walked just once. */
const patience = 8;

export class FiniteMap implements Opaque {
  static readonly empty = new FiniteMap(-1, false, false, undefined, 0, emptyTrie);

  private walks = 0;

  private constructor(
    readonly id: number,
    readonly key: Term,
    public value: Term,
    /** The map that this binding overrides. A link with no `rest` has a trie. */
    readonly rest: FiniteMap | undefined,
    private readonly length: number,
    private trie: Trie | undefined,
  ) {}

  get opaque(): "fn" {
    return "fn";
  }

  with(key: Term, value: Term): FiniteMap | undefined {
    const id = keyOf(key);
    if (id === undefined) return undefined;
    if (!(key instanceof Location)) {
      return new FiniteMap(id, key, value, this, this.length + 1, undefined);
    }
    // A store is overwritten again and again, and a chain would keep all its old contents.
    const trie = insert(this.indexed(), { id, key, value });
    return new FiniteMap(id, key, value, undefined, 0, trie);
  }

  get(key: Term): Term | undefined {
    return this.bindingOf(key)?.value;
  }

  bindingOf(key: Term): Binding | undefined {
    const id = keyOf(key);
    return id === undefined ? undefined : FiniteMap.find(this, id);
  }

  /** The bindings in force, in an order that depends only on their keys. */
  bindings(): Binding[] {
    return leavesOf(this.indexed());
  }

  private static find(link: FiniteMap, id: number): Binding | undefined {
    for (let walked = 0; link.trie === undefined; link = link.rest!, walked++) {
      if (link.id === id) return link;
      // The newest links are a call's own, and would not live to repay an index.
      if (walked >= stride && link.length % stride === 0 && ++link.walks > patience) break;
    }
    return lookUp(link.indexed(), id);
  }

  private indexed(): Trie {
    if (this.trie) return this.trie;
    const links: FiniteMap[] = [this];
    while (links.at(-1)!.trie === undefined) links.push(links.at(-1)!.rest!);
    let trie = links.pop()!.trie!;
    for (const link of links.reverse()) {
      trie = insert(trie, link);
      if (link.length % stride === 0) link.trie = trie;
    }
    return (this.trie = trie);
  }
}
