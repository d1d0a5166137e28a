// The definitions that the extended transform uses. It takes the paper's answer type to be
//
//   α = trail → meta → ending      ending = Returned v | Raised v
//   meta = ending → ending         trail  = Empty | Trail (ending → α)
//
// so the paper's equations stand as they are, and only a control operator mentions `t` or `mk`.
// The trail holds what waits inside the nearest delimiter: handlers, and the callers of `control`
// continuations. The meta-continuation is all that lies beyond.
import {
  constructorTag,
  core,
  type Declaration,
  type Lambda,
  type Term,
  type Variable,
} from "@concord/core";
import { returnedTag } from "../ending.ts";
import { _, ap, match, type Names, tagged, λ } from "./notation.ts";

const emptyTag = constructorTag("Empty", 0);
const trailTag = constructorTag("Trail", 1);

export const empty = tagged(emptyTag);

export interface Prelude extends Record<"leave" | "done" | "await" | "push" | "append", Variable> {
  readonly declarations: readonly Declaration[];
}

export function prelude(name: Names): Prelude {
  const [leave, done, wait] = [name("leave"), name("done"), name("await")];
  const [push, append] = [name("push"), name("append")];
  const [κ, v, f, e] = [name("k"), name("v"), name("f"), name("e")];
  const [t, t2, mk] = [name("t"), name("t2"), name("mk")];
  const define = (...functions: [Variable, Term][]): Declaration =>
    core.rec(functions.map(([{ name }, lambda]) => ({ name, lambda: lambda as Lambda })));

  const appended = match(t, [trailTag, f, match(t2, [trailTag, _, ap(push, f, t2)], t)], t2);
  const declarations = [
    // Passes an ending to the trail, or else to the meta-continuation.
    define([leave, λ([e, t], match(t, [trailTag, f, ap(f, e, empty)], λ([mk], ap(mk, e))))]),
    // The initial continuation, with which each delimiter and each handler starts afresh.
    define([done, λ([v], ap(leave, tagged(returnedTag, v)))]),
    // `await κ` is the `ending → α` that passes a value to `κ`, and lets an exception go by.
    define([wait, λ([κ, e], match(e, [returnedTag, v, ap(κ, v)], ap(leave, e)))]),
    // `push f t` is the trail that does `f` and then `t`. `append t t2` takes constant time.
    define(
      [push, λ([f, t], tagged(trailTag, λ([e, t2], ap(f, e, ap(append, t, t2)))))],
      [append, λ([t, t2], appended)],
    ),
  ];
  return { declarations, leave, done, await: wait, push, append };
}
