import { unit, type Value } from "@concord/core";

/**
 * `E`: a list of bindings, innermost first. Each also has a `shortcut` to an outer one, spaced as
 * in a skew-binary number, so that `bind` takes constant time and `lookup` logarithmic time.
 */
export interface Env {
  readonly name: string;
  /** Changed only to tie the knot of a recursive function. */
  value: Value;
  readonly depth: number;
  readonly outer: Env;
  readonly shortcut: Env;
}

export const emptyEnv = ((): Env => {
  const env = { name: "", value: unit, depth: 0, outer: {}, shortcut: {} };
  return Object.assign(env, { outer: env, shortcut: env }) as Env;
})();

/** `E[name = value]` */
export function bind(outer: Env, name: string, value: Value): Env {
  const { depth, shortcut: near } = outer;
  const far = near.shortcut;
  const shortcut = depth - near.depth === near.depth - far.depth ? far : outer;
  return { name, value, depth: depth + 1, outer, shortcut };
}

export function lookup(env: Env, depth: number): Value {
  while (env.depth > depth) env = env.shortcut.depth >= depth ? env.shortcut : env.outer;
  return env.value;
}
