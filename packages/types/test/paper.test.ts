// Duba and Harper, section 2.
import { describe, expect, test } from "vitest";
import { errorOf, typesOf } from "./inferring.ts";

const twoContexts = (invoke: (value: number) => string) =>
  `length (if b then [${invoke(3)} + 1] else 5 :: ${invoke(4)})`;
const bodies = {
  throw: twoContexts((value) => `throw k ${value}`),
  ignore: twoContexts((value) => `ignore (k ${value})`),
  apply: twoContexts((value) => `k ${value}`),
};
const binders = {
  callcc: (body: string) => `fun example b = callcc (fn k => ${body})`,
  letcc: (body: string) => `fun example b = letcc k in ${body} end`,
};

describe("one continuation in two type contexts", () => {
  test.each([
    ["cont", "callcc", "throw"],
    ["cont", "letcc", "throw"],
    ["void", "callcc", "ignore"],
    ["void", "letcc", "ignore"],
    ["void", "callcc", "throw"],
    ["poly", "letcc", "apply"],
  ] as const)("%s accepts %s with %s", (continuations, binder, body) => {
    const program = binders[binder](bodies[body]);
    expect(typesOf(program, { continuations })).toEqual({ example: "bool -> int" });
  });

  test.each([
    ["cont", "callcc", "apply", /has type .* cont, but it is applied as a function/],
    ["cont", "letcc", "apply", /has type .* cont, but it is applied as a function/],
    ["void", "callcc", "apply", /has type void, but `\+` expects int$/],
    ["void", "letcc", "apply", /has type void, but `\+` expects int$/],
    ["poly", "callcc", "apply", /int list\. .*lambda-bound variable cannot be polymorphic.*letcc/],
  ] as const)("%s rejects %s with %s", (continuations, binder, body, message) => {
    expect(errorOf(binders[binder](bodies[body]), { continuations }).message).toMatch(message);
  });
});

test.each([
  ["cont", "('a cont -> 'a) -> 'a"],
  ["void", "(('a -> void) -> 'a) -> 'a"],
  ["poly", "(('a -> 'b) -> 'a) -> 'a"],
] as const)("under %s, callcc has type %s", (continuations, type) => {
  const program = "val primitive = callcc fun derived f = letcc k in f k end";
  expect(typesOf(program, { continuations })).toEqual({ primitive: type, derived: type });
});

test("under void, ignore eliminates void, and a continuation is a function into it", () => {
  const program = "val give = ignore fun call (k : int cont) = k 1";
  expect(typesOf(program, { continuations: "void" })).toMatchObject({ give: "void -> 'a" });
  expect(typesOf(program, { continuations: "void" }).call).toMatch(/ -> void$/);
});

test("under poly, only the result type is polymorphic", () => {
  const { message } = errorOf(`letcc k in (k 1; k "a") end`, { continuations: "poly" });
  expect(message).toMatch(/has type string, but `k` expects int$/);
});

test("under poly, a stored continuation loses its polymorphism", () => {
  const program = `letcc k in let val r = ref k in (!r 1 + 1; size (!r 2)) end end`;
  expect(errorOf(program, { continuations: "poly" }).message).toMatch(/value restriction/);
});

test("find_neg", () => {
  const program = `
    fun catch_neg exit x = if x < 0 then throw exit (SOME x) else ()
    fun find_neg l = callcc (fn exit => (app (catch_neg exit) l; NONE))`;
  expect(typesOf(program)).toEqual({
    catch_neg: "int option cont -> int -> unit",
    find_neg: "int list -> int option",
  });
});

const coroutines = (wrap: string) => `
  fun resume (${wrap} k) = callcc (fn k' => throw k (${wrap} k'))
  val buf = ref 0
  fun produce (n, cons) = (buf := n; produce (n + 1, resume cons))
  fun consume prod = (print (Int.toString (!buf)); consume (resume prod))
  fun pinit n = callcc (fn k => produce (n, ${wrap} k))
  fun prun () = consume (pinit 0)`;

test("the coroutines", () => {
  expect(typesOf(`datatype state = S of state cont ${coroutines("S")}`)).toEqual({
    resume: "state -> state",
    buf: "int ref",
    produce: "int * state -> 'a",
    consume: "state -> 'a",
    pinit: "int -> state",
    prun: "unit -> 'a",
  });
});

test.each([coroutines(""), "type state = state cont"])(
  "state = state cont fails the occurs check without a datatype",
  (program) => expect(errorOf(program).message).toMatch(/occurs check/),
);
