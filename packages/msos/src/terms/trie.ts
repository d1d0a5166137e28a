// A persistent table for numbered keys. It branches on four bits at a time, highest first, so that
// keys which are made one after another share a path, and the copies of that path die young.
import type { Term } from "./term.ts";

export interface Binding {
  readonly id: number;
  readonly key: Term;
  /** It changes only when nothing can look it up any more. */
  value: Term;
}

type Branches = readonly (Branches | Binding | undefined)[];

export interface Trie {
  /** The place of the bits on which `root` branches. The bindings are where it reaches 0. */
  readonly shift: number;
  readonly root: Branches;
}

export const emptyTrie: Trie = { shift: 0, root: [] };

export function lookUp({ shift, root }: Trie, id: number): Binding | undefined {
  let node: Branches[number] = root[id >>> shift];
  while (node && (shift -= 4) >= 0) node = (node as Branches)[(id >>> shift) & 15];
  return node as Binding | undefined;
}

export function insert({ shift, root }: Trie, binding: Binding): Trie {
  for (; binding.id >>> shift > 15; shift += 4) root = [root];
  return { shift, root: copyPath(root, shift, binding) };
}

function copyPath(node: Branches | undefined, shift: number, binding: Binding): Branches {
  const copy = node ? node.slice() : new Array<Branches[number]>(16);
  const digit = (binding.id >>> shift) & 15;
  copy[digit] = shift === 0 ? binding : copyPath(copy[digit] as Branches, shift - 4, binding);
  return copy;
}

/** In the order of their keys. */
export const leavesOf = ({ shift, root }: Trie): Binding[] =>
  (root as unknown[]).flat(shift / 4) as Binding[];
