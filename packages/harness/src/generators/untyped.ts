// Terms from the grammar alone. They are well scoped, and nothing more.
import {
  allFeatures,
  type Arm,
  Char,
  consTag,
  constructorTag,
  type ContextualKind,
  contextualOperands,
  core,
  defaultTag,
  type Feature,
  nil,
  nilTag,
  noneTag,
  operators,
  type PrimitiveName,
  primitives,
  recordTag,
  someTag,
  type Tag,
  type Term,
  tupleTag,
  type Unary,
  unit,
  type Value,
} from "@concord/core";
import type { Dice } from "./dice.ts";
import { newLabel, type Sort, thunk } from "./typed/labels.ts";
import { chooseFeatures, TermBuilder, type TermOptions } from "./typed/generate.ts";

export type UntypedOptions = Pick<TermOptions, "features" | "size" | "continuations" | "pure">;

/** The means to build one node: its random choices, and its subterms. */
interface Site {
  readonly dice: Dice;
  readonly options: UntypedOptions;
  readonly features: ReadonlySet<Feature>;
  /** Those in scope. */
  readonly names: readonly string[];
  /** Names for binders. There are few, so they often shadow. */
  readonly x: string;
  readonly y: string;
  /** One of the node's subterms, under these binders. */
  readonly part: (...binders: string[]) => Term;
}

interface Form {
  readonly weight: number;
  readonly feature?: Feature;
  readonly pure?: boolean;
  /** Among how many subterms its size is shared. */
  readonly parts: number;
  build(site: Site): Term;
}

const tags: readonly Tag[] = [
  ...[nilTag, consTag, noneTag, someTag, tupleTag(2), tupleTag(3), recordTag(["a", "b"])],
  ...[constructorTag("Leaf", 0), constructorTag("Node", 1)],
];

const parts = (site: Site, length: number): Term[] => Array.from({ length }, () => site.part());

const applyOneOf = (weight: number, names: readonly PrimitiveName[], feature?: Feature): Form => ({
  weight,
  feature,
  parts: 2,
  build(site) {
    const name = site.dice.pick(names);
    return core.primitive(name, parts(site, primitives[name].arity));
  },
});

/** How often each is drawn, against the other forms. `ignore` comes only around a throw. */
const unaryWeights: Readonly<Record<Unary["kind"], number>> = {
  shift: 4,
  reset: 3,
  abort: 1,
  control: 4,
  prompt: 3,
  raise: 2,
  ignore: 0,
};

const unary = (weight: number, kind: Unary["kind"]): Form => ({
  weight,
  feature: operators[kind].feature,
  parts: 1,
  build: (site) =>
    core.unary(
      kind,
      operators[kind].captures && site.dice.chance(0.9)
        ? core.lambda(site.x, site.part(site.x))
        : site.part(),
    ),
});

const contextualWeights: Readonly<Record<ContextualKind, number>> = {
  promptAt: 2,
  prompt0At: 4,
  handleAt: 3,
  hasPrompt: 1,
  abortAt: 3,
  composableAt: 2,
  controlAt: 2,
  shiftAt: 2,
  control0At: 3,
  shift0At: 3,
  callccAt: 2,
  throwWith: 2,
  dynamicWind: 8,
  withBinding: 4,
  bindingOf: 3,
};

/** How often an operand has the form that its place calls for. */
const apt = 0.9;

/** Tags and keys are known by their names, as the typed generator gives them. */
function label({ dice, names }: Site, sort: Sort): Term {
  const declared = names.filter((name) => name.startsWith(sort));
  if (declared.length > 0 && dice.chance(0.7)) return core.variable(dice.pick(declared));
  return sort === "tag" ? core.constant(defaultTag) : newLabel(sort);
}

function operand(site: Site, role: (typeof contextualOperands)[ContextualKind][number]): Term {
  if (role === "tag" && !site.features.has("tags")) return core.constant(defaultTag);
  if (!site.dice.chance(apt)) return site.part();
  switch (role) {
    case "tag":
    case "key":
      return label(site, role);
    case "before":
    case "body":
    case "after":
      // One that names its parameter shows what it was applied to.
      return site.dice.chance(apt) ? thunk(site.part()) : core.lambda(site.x, site.part(site.x));
    case "receiver":
    case "handler":
      return core.lambda(site.x, site.part(site.x));
    case "value":
      return site.dice.chance(0.5) ? thunk(site.part()) : site.part();
    case "continuation":
    case "otherwise":
      return site.part();
  }
}

const contextual = (kind: ContextualKind): Form => ({
  weight: contextualWeights[kind],
  feature: operators[kind].feature,
  parts: Math.max(1, contextualOperands[kind].filter((role) => role !== "tag").length),
  build: (site) =>
    core.contextual(
      kind,
      contextualOperands[kind].map((role) => operand(site, role)),
    ),
});

const declaration = (feature: Feature, sort: Sort): Form => ({
  weight: 5,
  feature,
  parts: 1,
  build: (site) => core.letIn([core.val(sort, newLabel(sort))], site.part(sort)),
});

const effect = (
  feature: Feature,
  name: Parameters<typeof core.effect>[0],
  arity: number,
): Form => ({
  weight: 2,
  feature,
  parts: arity,
  build: (site) => core.effect(name, parts(site, arity)),
});

function caseOf(site: Site): Term {
  const { dice, x, y } = site;
  const tag = dice.pick(tags);
  const arm = (tag: Tag): Arm => {
    const names = [x, y, "_"].slice(0, tag.arity);
    return { tag, names, body: site.part(...names.slice(0, 2)) };
  };
  const subject = dice.chance(0.5) ? core.construct(tag, parts(site, tag.arity)) : site.part();
  const other = dice.pick(tags);
  const arms = (other === tag ? [tag] : dice.pick([[tag], [other, tag], [other]])).map(arm);
  return core.caseOf(subject, arms, dice.chance(0.4) ? site.part() : undefined);
}

const usesFunctions = ({ options }: Site): boolean => (options.continuations ?? "cont") !== "cont";

const forms: readonly Form[] = [
  { weight: 8, pure: true, parts: 1, build: (s) => core.lambda(s.x, s.part(s.x)) },
  { weight: 6, pure: true, parts: 2, build: (s) => core.apply(s.part(), s.part()) },
  {
    weight: 4,
    pure: true,
    parts: 2,
    build: (s) => core.apply(core.lambda(s.x, s.part(s.x)), s.part()),
  },
  { weight: 6, parts: 2, build: (s) => core.letIn([core.val(s.x, s.part())], s.part(s.x)) },
  { weight: 2, parts: 2, build: (s) => core.sequence([s.part()], s.part()) },
  { weight: 2, parts: 3, build: (s) => core.ifThenElse(s.part(), s.part(), s.part()) },
  applyOneOf(4, ["add", "subtract", "multiply"]),
  applyOneOf(1, ["div", "mod", "quot", "rem", "negate", "abs"]),
  applyOneOf(2, ["equal", "notEqual"]),
  applyOneOf(1, ["less", "greater", "lessOrEqual", "greaterOrEqual", "not"]),
  applyOneOf(1, ["concat", "size", "substring", "charAt", "explode", "implode"], "text"),
  applyOneOf(1, ["str", "ord", "chr", "intToString", "escapeString"], "text"),
  {
    weight: 6,
    feature: "callcc",
    pure: true,
    parts: 1,
    build: (s) => (usesFunctions(s) ? core.letccFunction : core.letcc)(s.x, s.part(s.x)),
  },
  {
    weight: 4,
    feature: "callcc",
    pure: true,
    parts: 2,
    build(site) {
      if (!usesFunctions(site)) return core.throwTo(site.part(), site.part());
      const call = core.apply(site.part(), site.part());
      return site.options.continuations === "void" ? core.unary("ignore", call) : call;
    },
  },
  ...(Object.keys(unaryWeights) as Unary["kind"][]).map((kind) => unary(unaryWeights[kind], kind)),
  ...(Object.keys(contextualWeights) as ContextualKind[]).map(contextual),
  ...[declaration("tags", "tag"), declaration("bindings", "key")],
  {
    weight: 4,
    feature: "exceptions",
    parts: 2,
    build: (s) => core.handle(s.part(), s.x, s.part(s.x)),
  },
  ...[effect("refs", "ref", 1), effect("refs", "deref", 1), effect("refs", "assign", 2)],
  effect("print", "print", 1),
  {
    weight: 4,
    feature: "data",
    parts: 2,
    build(site) {
      const tag = site.dice.pick(tags);
      return core.construct(tag, parts(site, tag.arity));
    },
  },
  { weight: 5, feature: "data", parts: 3, build: caseOf },
  { weight: 1, feature: "data", parts: 2, build: (s) => core.list(parts(s, 2)) },
  {
    weight: 1,
    feature: "data",
    parts: 1,
    build: (s) => core.select(s.dice.pick(["1", "2", "a"]), s.part()),
  },
  {
    weight: 1,
    feature: "recursion",
    parts: 2,
    build: ({ x, y, part }) =>
      core.letIn([core.rec([{ name: x, lambda: core.lambda(y, part(x, y)) }])], part(x)),
  },
];

const binders = ["x", "y", "z", "f", "k"];

/** Generates terms over any names in scope, with one choice of features. */
function grammar(
  dice: Dice,
  options: UntypedOptions,
): (names: readonly string[], size: number) => Term {
  const features = chooseFeatures(dice, options.features ?? allFeatures);
  const allowed = forms.filter(
    ({ feature, pure }) => (!feature || features.has(feature)) && (pure || !options.pure),
  );
  const constants: Value[] = [0, 1, 2, 3, 7, true, false];
  if (!options.pure) {
    if (features.has("data")) constants.push(unit, nil);
    if (features.has("text")) constants.push("", "ab", Char.of(97));
    if (features.has("print")) constants.push("A");
    if (features.has("bignums")) constants.push(2n ** 64n);
  }
  return function term(names, size): Term {
    if (size <= 1) {
      const named = names.length > 0 && dice.chance(0.65);
      const leaf = named ? core.variable(dice.pick(names)) : core.constant(dice.pick(constants));
      // Output shows how far a term got before it went wrong.
      if (options.pure || !features.has("print") || dice.chance(0.8)) return leaf;
      return core.sequence([core.effect("print", [core.constant(dice.pick(["A", "B"]))])], leaf);
    }
    const form = dice.weighted(allowed, ({ weight }) => weight)!;
    const first = dice.below(binders.length);
    const share = (size - 1) / form.parts;
    const part = (...bound: string[]): Term =>
      term([...names, ...bound], form.parts === 1 ? share : dice.below(2 * share));
    return form.build({
      dice,
      options,
      features,
      names,
      x: binders[first]!,
      y: binders.at(first - 1)!,
      part,
    });
  };
}

/**
 * A large term from the grammar goes wrong before most of it has run. So half are small, and half
 * are typed terms with a slip or two, which go wrong late or not at all.
 */
export function untypedTerm(dice: Dice, options: UntypedOptions): Term {
  const term = grammar(dice, options);
  const { size = 40 } = options;
  if (dice.chance(0.5)) return term([], 2 + dice.below(size / 2));
  const slip = (names: readonly string[], room: number): Term | undefined =>
    room < 8 && dice.chance(3 / size) ? term(names, room + 1) : undefined;
  return new TermBuilder(dice, options, slip).program();
}
