/** A recursive computation that keeps its pending calls on the heap, for trees of any depth. */
export type Recursion<Result> = Generator<Recursion<unknown>, Result, unknown>;

/** A recursive call: `const body = yield* call(print(term.body))`. */
export function* call<Result>(callee: Recursion<Result>): Recursion<Result> {
  return (yield callee) as Result;
}

/** Runs a recursion. An error ends all of it: a caller cannot catch its callee's. */
export function recurse<Result>(root: Recursion<Result>): Result {
  const callers: Recursion<unknown>[] = [root];
  let result: unknown;
  while (callers.length > 0) {
    const next = callers.at(-1)!.next(result);
    result = next.done ? next.value : undefined;
    if (next.done) callers.pop();
    else callers.push(next.value);
  }
  return result as Result;
}
