import { isLeft } from "fp-ts/lib/Either.js";
import { expect, test } from "vitest";
import { recordedCases } from "../../../cases/index.js";
import { inferSml } from "../src/index.ts";
import { errorOf, inferred, typesOf } from "./inferring.ts";

test("every delimiter has the program's one answer type", () => {
  const program = `
    fun yield x = shift (fn k => x :: k ())
    fun collect f = reset (fn () => (f (); []));
    collect (fn () => yield 1)`;
  expect(typesOf(program)).toEqual({
    yield: "int -> unit",
    collect: "(unit -> 'a) -> int list",
    it: "int list",
  });
  expect(inferred(program).differentAnswer).toBeUndefined();
});

test.each([
  ["two answer types", `(reset (fn () => 1), prompt (fn () => "a"))`],
  ["a capture that changes the answer type", `reset (fn () => 1 + shift (fn k => "a"))`],
  ["a polymorphic delimiter", `fun run f = reset f; (run (fn () => 1), run (fn () => true))`],
  ["an alias of a delimiter", `val r = reset; (r (fn () => 1), r (fn () => true))`],
  [
    "an answer type for each use of a functor",
    `functor F (type t) = struct fun run f : t = reset f end`,
  ],
  ["a capture at the top level", `val n = reset (fn () => 1); (shift (fn k => k () + 1); "a")`],
  ["a capture with no delimiter to stop it", `fun f () = abort 1; (f (); "a")`],
])("%s: the message names the limit", (_, program) => {
  expect(errorOf(program).message).toMatch(/one answer type/);
});

test("an ordinary error is not blamed on the limit", () => {
  expect(errorOf(`reset (fn () => 1) ^ "a"`).message).not.toMatch(/answer type/);
});

test("a program's own shift and reset are ordinary functions", () => {
  const program = `fun reset f = f (); (reset (fn () => 1), reset (fn () => "a"))`;
  expect(inferred(program).type).toBe("int * string");
});

test.each([
  "fn f => control f",
  "SOME (fn () => abort 1)",
  "val n = size (Int.toString 1) fun f () = reset (fn () => n); [f]",
])("where no operator can run, the program need not have the answer type: %s", (program) => {
  expect(inferred(program).differentAnswer).toBeUndefined();
});

test("a functor's application can run a capture", () => {
  const program = `
    functor Run (val f : unit -> unit) = struct val () = f () end
    structure S = Run (fun f () = abort 1);
    "a"`;
  expect(errorOf(program).message).toMatch(/one answer type/);
});

test("a program that does not have the answer type is accepted with a caveat", () => {
  const program = `Int.toString (reset (fn () => 1 + shift (fn k => k (k 1))))`;
  expect(inferred(program)).toMatchObject({ type: "string", differentAnswer: "int" });
});

test("of the recorded cases, only the answer type may keep one from having a type", () => {
  const cases = recordedCases(".sml");
  expect(cases.length).toBeGreaterThan(100);
  for (const { name, source } of cases) {
    const types = inferSml(source);
    if (!isLeft(types)) continue;
    expect(source, name).toMatch(/\b(prompt|reset)\b/);
    expect(types.left.message, name).toMatch(/one answer type/);
  }
});
