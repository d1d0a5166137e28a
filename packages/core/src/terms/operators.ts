// What passes need to know about each kind of term. They ask this table and keep no lists of their
// own, so a new kind is described once, and does not compile until it is.
import { isContextualKind } from "./contextual.ts";
import { type Contextual, type Term, type Unary, unaryKinds } from "./term.ts";

/** What a program may use, besides functions, polymorphic `let`, `if`, small integers and booleans. */
export const features = {
  callcc: "letcc and throw",
  shift: "shift and reset",
  control: "control and prompt",
  abort: "abort",
  exceptions: "exception declarations, raise and handle",
  refs: "ref, ! and :=",
  print: "print",
  data: "tuples, records, lists, options and case",
  recursion: "recursive and mutually recursive functions",
  text: "strings and characters",
  bignums: "integers too large for a machine word",
  tags: "prompt tags, abort handlers, and resuming with a computation",
  shift0: "shift0, control0 and prompt0",
  wind: "dynamic-wind",
  bindings: "dynamic binding",
} as const;

export type Feature = keyof typeof features;

export const allFeatures = Object.keys(features) as readonly Feature[];

/** What an engine has if it does not say: all that needs no `Contextual`. */
export const basicFeatures = allFeatures.slice(0, allFeatures.indexOf("tags"));

export interface OperatorFacts {
  /** The feature that a control operator belongs to. */
  readonly feature?: Feature;
  /** How programs spell it: in SML's Basis, and in Scheme and Racket. */
  readonly names?: { readonly sml: string; readonly scheme: readonly string[] };
  /** Which subterms it evaluates before it does anything else. */
  readonly evaluates: "none" | "first" | "all";
  /** What its own binders stand for. `mapSubterms` says where they are in scope. */
  readonly binds?: "value" | "continuation" | "exception";
  /** It applies a function, which may do anything. */
  readonly calls?: true;
  /** It makes a value of its context. */
  readonly captures?: true;
  /** It drops its context, as far as the nearest delimiter. */
  readonly discards?: true;
  /** No capture or discard at the default tag, and not of the 0 kind, reaches past it. */
  readonly delimits?: true;
  /** It is delimited control: a target that has only call/cc must build it. */
  readonly delimited?: true;
}

const named = (name: string): OperatorFacts["names"] => ({ sml: name, scheme: [name] });

const delimiter = { evaluates: "first", delimits: true, delimited: true } as const;
const discard = { evaluates: "first", discards: true, delimited: true } as const;
const capture = { ...discard, captures: true, calls: true } as const;

const atTag = { evaluates: "all", calls: true, delimited: true } as const;

export const operators: Readonly<Record<Term["kind"], OperatorFacts>> = {
  variable: { evaluates: "none" },
  constant: { evaluates: "none" },
  lambda: { evaluates: "none", binds: "value" },
  apply: { evaluates: "all", calls: true },
  operation: { evaluates: "all" },
  if: { evaluates: "first" },
  case: { evaluates: "first", binds: "value" },
  let: { evaluates: "first", binds: "value" },
  letcc: {
    feature: "callcc",
    names: { sml: "callcc", scheme: ["call/cc", "call-with-current-continuation", "let/cc"] },
    evaluates: "none",
    binds: "continuation",
    captures: true,
  },
  throw: { feature: "callcc", evaluates: "all", discards: true },
  ignore: { feature: "callcc", evaluates: "first" },
  shift: { ...capture, feature: "shift", names: named("shift") },
  reset: { ...delimiter, feature: "shift", names: named("reset") },
  control: { ...capture, feature: "control", names: named("control") },
  prompt: { ...delimiter, feature: "control", names: named("prompt") },
  abort: { ...discard, feature: "abort", names: named("abort") },
  raise: { feature: "exceptions", evaluates: "first" },
  handle: { feature: "exceptions", evaluates: "first", binds: "exception" },
  promptAt: { ...atTag, feature: "tags" },
  prompt0At: { ...atTag, feature: "shift0" },
  handleAt: { ...atTag, feature: "tags" },
  hasPrompt: { feature: "tags", evaluates: "all", delimited: true },
  abortAt: { ...atTag, feature: "tags", discards: true },
  composableAt: { ...atTag, feature: "tags", captures: true },
  controlAt: { ...atTag, feature: "tags", captures: true, discards: true },
  shiftAt: { ...atTag, feature: "tags", captures: true, discards: true },
  control0At: { ...atTag, feature: "shift0", captures: true, discards: true },
  shift0At: { ...atTag, feature: "shift0", captures: true, discards: true },
  callccAt: { ...atTag, feature: "tags", captures: true },
  throwWith: { feature: "tags", evaluates: "all", calls: true, discards: true },
  dynamicWind: { feature: "wind", evaluates: "all", calls: true },
  withBinding: { feature: "bindings", evaluates: "all", calls: true },
  bindingOf: { feature: "bindings", evaluates: "all" },
};

export const factsOf = (term: Term): OperatorFacts => operators[term.kind];

/** Whether it may take or drop its context: `letcc`, `throw`, `shift` and so on, but not `raise`. */
export const jumps = ({ captures, discards }: OperatorFacts): boolean => !!(captures ?? discards);

export const isContextual = (term: Term): term is Contextual => isContextualKind(term.kind);

/** Whether a name is a kind of term that `core.unary` builds. */
export const isUnaryKind = (name: string): name is Unary["kind"] =>
  (unaryKinds as readonly string[]).includes(name);
