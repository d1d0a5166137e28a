// Every closed term over a small alphabet, in order of size, up to the renaming of variables.
// Terms are counted first, so that the one at any index is built directly.
import {
  allFeatures,
  type ContextualKind,
  contextualOperands,
  core,
  defaultTag,
  type Feature,
  isUnaryKind,
  operators,
  type Term,
  type Unary,
} from "@concord/core";
import { hasType } from "./has-type.ts";
import { fitsDiscipline } from "./signatures.ts";
import type { TermOptions } from "./typed/generate.ts";
import { newLabel } from "./typed/labels.ts";

export type EnumerationOptions = Pick<TermOptions, "features" | "continuations" | "pure">;

interface Letter {
  readonly feature?: Feature;
  readonly pure?: boolean;
  /** For each subterm, whether the letter binds `x` in it. */
  readonly binds: readonly boolean[];
  /** Its own nodes, if more than one. */
  readonly size?: number;
  build(x: string, a: Term, b: Term, c: Term): Term;
}

/**
 * The alphabet is variables, `0`, `1`, `fn`, application, `+`, `=`, `if` and `let val`, and then
 * the operators of each feature. `print` prints `"a"`, and `data` has only pairs. The features
 * `recursion`, `text` and `bignums` add nothing. Any value may be raised, and a handler catches all.
 */
function alphabet({ features = allFeatures, continuations, pure }: EnumerationOptions): Letter[] {
  const [one, two] = [[false], [false, false]];
  const unary = (kind: Unary["kind"]): Letter => ({
    feature: operators[kind].feature,
    binds: one,
    build: (_, a) => core.unary(kind, a),
  });
  // Without `tags`, the only tag is the default, and it stands only where an operator wants one.
  const contextual = (kind: ContextualKind): Letter => {
    const roles = contextualOperands[kind];
    const given =
      roles[0] === "tag" && !features.includes("tags") ? [core.constant(defaultTag)] : [];
    return {
      feature: operators[kind].feature,
      binds: roles.slice(given.length).map(() => false),
      size: 1 + given.length,
      build: (_, ...parts) => core.contextual(kind, [...given, ...parts].slice(0, roles.length)),
    };
  };
  const primitive = (continuations ?? "cont") === "cont";
  const jumps: Letter[] = primitive
    ? [{ feature: "callcc", binds: two, build: (_, a, b) => core.throwTo(a, b) }]
    : continuations === "void"
      ? [unary("ignore")]
      : [];
  const letters: Letter[] = [
    { pure: true, binds: [], build: () => core.constant(0) },
    { pure: true, binds: [], build: () => core.constant(1) },
    { pure: true, binds: [true], build: (x, a) => core.lambda(x, a) },
    { pure: true, binds: two, build: (_, a, b) => core.apply(a, b) },
    { binds: two, build: (_, a, b) => core.primitive("add", [a, b]) },
    { binds: two, build: (_, a, b) => core.primitive("equal", [a, b]) },
    { binds: [false, false, false], build: (_, a, b, c) => core.ifThenElse(a, b, c) },
    { binds: [false, true], build: (x, a, b) => core.letIn([core.val(x, a)], b) },
    {
      feature: "callcc",
      pure: true,
      binds: [true],
      build: (x, a) => (primitive ? core.letcc : core.letccFunction)(x, a),
    },
    ...jumps.map((letter) => ({ ...letter, pure: true })),
    ...Object.keys(operators)
      .filter(isUnaryKind)
      .filter((kind) => kind !== "ignore")
      .map(unary),
    { feature: "exceptions", binds: [false, true], build: (x, a, b) => core.handle(a, x, b) },
    { feature: "refs", binds: one, build: (_, a) => core.effect("ref", [a]) },
    { feature: "refs", binds: one, build: (_, a) => core.effect("deref", [a]) },
    { feature: "refs", binds: two, build: (_, a, b) => core.effect("assign", [a, b]) },
    {
      feature: "print",
      binds: [],
      size: 2,
      build: () => core.effect("print", [core.constant("a")]),
    },
    { feature: "data", binds: two, build: (_, a, b) => core.tuple([a, b]) },
    { feature: "data", binds: one, size: 2, build: (_, a) => core.select("1", a) },
    { feature: "data", binds: one, size: 2, build: (_, a) => core.select("2", a) },
    { feature: "tags", binds: [], build: () => core.constant(defaultTag) },
    { feature: "tags", binds: [], size: 2, build: () => newLabel("tag") },
    { feature: "bindings", binds: [], size: 2, build: () => newLabel("key") },
    ...(Object.keys(contextualOperands) as ContextualKind[])
      .filter((kind) => fitsDiscipline(kind, continuations))
      .map(contextual),
  ];
  return letters.filter(
    (letter) => (!letter.feature || features.includes(letter.feature)) && (letter.pure || !pure),
  );
}

/** A binder is named after the number of binders around it. */
const nameAt = (depth: number): string => "xyzuvw"[depth] ?? `x${depth}`;

export class Enumeration {
  private readonly letters: readonly Letter[];
  private readonly counts = new Map<number, number>();

  constructor(options: EnumerationOptions = {}) {
    this.letters = alphabet(options);
  }

  /** How many terms have at most `size` nodes. Only a safe integer is exact. */
  countUpTo(size: number): number {
    return size < 1 ? 0 : this.countUpTo(size - 1) + this.count(size, 0);
  }

  at(index: number): Term {
    let size = 1;
    while (index >= this.count(size, 0)) index -= this.count(size++, 0);
    return this.term(size, 0, index);
  }

  private count(size: number, depth: number): number {
    if (size < 1) return 0;
    const key = size * 1024 + depth;
    let total = this.counts.get(key);
    if (total === undefined) {
      total = size === 1 ? depth : 0;
      for (const { binds, size: own = 1 } of this.letters) {
        total += this.countParts(binds, size - own, depth);
      }
      this.counts.set(key, total);
    }
    return total;
  }

  /** The ways to fill these subterms with `size` nodes in all. */
  private countParts(binds: readonly boolean[], size: number, depth: number): number {
    if (binds.length === 0) return Number(size === 0);
    const inner = depth + Number(binds[0]);
    if (binds.length === 1) return this.count(size, inner);
    const rest = binds.slice(1);
    let total = 0;
    for (let first = 1; first < size; first++) {
      total += this.count(first, inner) * this.countParts(rest, size - first, depth);
    }
    return total;
  }

  private term(size: number, depth: number, index: number): Term {
    if (size === 1 && index < depth) return core.variable(nameAt(index));
    if (size === 1) index -= depth;
    for (const letter of this.letters) {
      const room = size - (letter.size ?? 1);
      const count = this.countParts(letter.binds, room, depth);
      if (index < count) {
        const [a, b, c] = this.parts(letter.binds, room, depth, index);
        return letter.build(nameAt(depth), a!, b!, c!);
      }
      index -= count;
    }
    throw new RangeError("the index is too large to be exact");
  }

  private parts(binds: readonly boolean[], size: number, depth: number, index: number): Term[] {
    if (binds.length === 0) return [];
    const [inner, rest] = [depth + Number(binds[0]), binds.slice(1)];
    for (let first = 1; ; first++) {
      const others = this.countParts(rest, size - first, depth);
      const count = others && this.count(first, inner) * others;
      if (index < count) {
        const head = this.term(first, inner, Math.floor(index / others));
        return [head, ...this.parts(rest, size - first, depth, index % others)];
      }
      index -= count;
    }
  }
}

/** Every term of at most `size` nodes, smallest first. With `typed`, only the well-typed ones. */
export function* enumerateTerms(
  options: EnumerationOptions & { readonly size?: number; readonly typed?: boolean } = {},
): Generator<Term> {
  const enumeration = new Enumeration(options);
  const end = options.size === undefined ? Infinity : enumeration.countUpTo(options.size);
  for (let index = 0; index < end; index++) {
    const term = enumeration.at(index);
    if (!options.typed || hasType(term, undefined, options)) yield term;
  }
}
