// The definitions that the extended transform uses. It takes the paper's answer type to be
//
//   α = trail → meta → ending      ending = Returned v | Raised v
//   meta = ending → ending         trail  = Empty | Trail (ending → α)
//
// so the paper's equations stand as they are, and only a control operator mentions `t` or `mk`.
// The trail holds what waits inside the nearest delimiter: handlers, and the callers of `control`
// continuations. The meta-continuation is all that lies beyond.
import { constructorTag, type Declaration, type Term } from "@concord/core";
import { returnedTag } from "../ending.ts";
import { _, ap, fun, match, type Names, tagged, variables, λ } from "./notation.ts";

const Trail = constructorTag("Trail", 1);

export const empty = tagged(constructorTag("Empty", 0));

/** `beyond` is what `leave e t mk` does once the trail is empty. By default it is `mk e`. */
export function prelude(name: Names, beyond?: Term): Declaration[] {
  const { leave, done, await: wait } = variables(name, "leave", "done", "await");
  const { push, append } = variables(name, "push", "append");
  const { k: κ, v, f, e, t, t2, mk } = variables(name, "k", "v", "f", "e", "t", "t2", "mk");
  return [
    // Passes an ending to the trail, or else to the meta-continuation.
    fun([leave, [e, t], match(t, [Trail, f], ap(f, e, empty), λ([mk], beyond ?? ap(mk, e)))]),
    // The initial continuation, with which each delimiter and each handler starts afresh.
    fun([done, [v], ap(leave, tagged(returnedTag, v))]),
    // `await κ` is the `ending → α` that passes a value to `κ`, and lets any other ending go by.
    fun([wait, [κ, e], match(e, [returnedTag, v], ap(κ, v), ap(leave, e))]),
    // `push f t` is the trail that does `f` and then `t`. `append t t2` takes constant time.
    fun(
      [push, [f, t], tagged(Trail, λ([e, t2], ap(f, e, ap(append, t, t2))))],
      [append, [t, t2], match(t, [Trail, f], match(t2, [Trail, _], ap(push, f, t2), t), t2)],
    ),
  ];
}
