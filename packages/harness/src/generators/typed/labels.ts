// Tags and keys: declaring them, and finding one in scope.
import { core, type Term } from "@concord/core";
import { sameType, type TermType } from "../type.ts";
import type { Builder } from "./builder.ts";
import { defaultLabel, inhabited, type Label, type Scope } from "./scope.ts";

export type Sort = "tag" | "key";

/** How often a tag or a key that is wanted as a value is one in use, where there is one. */
const reuse = 0.9;

export const thunk = (body: Term): Term => core.lambda("_", body);

export const newLabel = (sort: Sort): Term =>
  core.primitive(sort === "tag" ? "newTag" : "newKey", [core.unit]);

/** `type` is what the tag's delimiters answer, or what the key is bound to. */
export function declareLabel(
  builder: Builder,
  sort: Sort,
  type: TermType,
  scope: Scope,
  body: (inner: Scope) => Term,
  bound = newLabel(sort),
): Term {
  const name = `${sort}${builder.serial()}`;
  const labels = [...scope[`${sort}s`], { term: core.variable(name), type }];
  const inner = body(sort === "tag" ? { ...scope, tags: labels } : { ...scope, keys: labels });
  const rest = inner.kind === "let" ? inner : { declarations: [], body: inner };
  return core.letIn([core.val(name, bound), ...rest.declarations], rest.body);
}

/** The tags that a delimiter here can have. */
export const tagsIn = ({ features, answer }: Builder, scope: Scope): Label[] => [
  defaultLabel(answer),
  ...(features.has("tags") ? scope.tags.filter(({ type }) => inhabited(type, scope)) : []),
];

/** A term of type `'a tag` or `'a key`. A tag is of most use if it has a delimiter. */
export function someLabel(builder: Builder, sort: Sort, type: TermType, scope: Scope): Term {
  const { dice } = builder;
  const fits = (label: Label): boolean => sameType(label.type, type);
  const delimiting = scope.prompts.map(({ tag }) => tag).filter(fits);
  const known =
    sort === "key" ? scope.keys : delimiting.length > 0 ? delimiting : tagsIn(builder, scope);
  const fitting = known.filter(fits);
  return fitting.length > 0 && dice.chance(reuse) ? dice.pick(fitting).term : newLabel(sort);
}

/** `bindingOf key M`, if some key has this type. */
export function lookUp(builder: Builder, type: TermType, scope: Scope): Term | undefined {
  const keys = scope.keys.filter((key) => sameType(key.type, type));
  if (keys.length === 0) return undefined;
  return core.contextual("bindingOf", [builder.dice.pick(keys).term, builder.term(type, scope, 0)]);
}
