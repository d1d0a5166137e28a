import { type Declaration, factsOf, nodesOf, rewrite, subterms, type Term } from "@concord/core";
import { resolveNames } from "@concord/core/notation";

/** The letters that name each sort of thing. A `context` is what `shift` or `control` captured. */
const letters = {
  value: "xyz",
  continuation: "k",
  exception: "e",
  context: "c",
  function: "fgh",
  ref: "r",
  tag: "t",
  key: "p",
};

/** The sort of a `val`, by what makes its value. */
const sortsMade: Partial<Record<string, keyof typeof letters>> = {
  lambda: "function",
  ref: "ref",
  newTag: "tag",
  newKey: "key",
};

/** Gives variables short, distinct names. Exceptions keep theirs, which a program can observe. */
export function tidyNames(root: Term): Term {
  const { term, binders } = resolveNames(root);
  const capturing = [...nodesOf(term)].filter(
    (node) => factsOf(node).captures && factsOf(node).calls,
  );
  const receivers = new Map(capturing.map((node) => [subterms(node).at(-1), node.kind]));
  const names = new Map<string, string>();
  const taken = new Set<string>();

  function sortOf(site: Term | Declaration): keyof typeof letters {
    if (site.kind === "rec") return "function";
    if (site.kind === "val") return sortsMade[made(site)] ?? "value";
    if (site.kind !== "lambda" || !receivers.has(site)) return factsOf(site).binds!;
    return receivers.get(site) === "callccAt" ? "continuation" : "context";
  }

  function nameFor(key: string, site: Term | Declaration): string {
    const { name, uses, recursive } = binders.get(key)!;
    if (site.kind === "val" && made(site) === "exceptionName") return name;
    if (uses === 0 && !recursive) return "_";
    for (let round = 0; ; round++) {
      const candidates = Array.from(letters[sortOf(site)], (letter) => `${letter}${round || ""}`);
      const free = candidates.find((each) => !taken.has(each));
      if (free !== undefined) return free;
    }
  }

  function enter(key: string, site: Term | Declaration): string {
    const name = nameFor(key, site);
    names.set(key, name);
    taken.add(name);
    return name;
  }

  const rename = (node: Term): Term =>
    node.kind === "variable" ? { ...node, name: names.get(node.name)! } : node;
  return rewrite(term, rename, { enter, leave() {} });
}

const made = ({ bound }: { readonly bound: Term }): string =>
  bound.kind === "operation" ? bound.operator.name : bound.kind;
