import { expect, test } from "vitest";
import { errorOf, inferred, typesOf } from "./inferring.ts";

test("each tag has its own answer type", () => {
  const program = `
    val (a, b) = (newTag (), newTag ());
    promptAt a (fn () => size (reset0At b (fn () => shift0At a (fn k => k "x" + 1))))`;
  expect(typesOf(program)).toEqual({ a: "int tag", b: "string tag", it: "int" });
  expect(inferred(program).differentAnswer).toBeUndefined();
});

test("a function that makes its own tag is polymorphic in the answer type", () => {
  const program = `fun escape f = let val t = newTag () in
    promptAt t (fn () => f (fn x => abortAt t (fn () => x))) end`;
  expect(typesOf(program)).toEqual({ escape: "(('a -> 'b) -> 'a) -> 'a" });
});

test.each([
  ["a tag", `val t = newTag (); promptAt t (fn () => abortAt t (fn () => "a") + 1)`],
  ["a key", `val k = newKey (); withBinding k "a" (fn () => bindingOf k 1)`],
  ["a parameter", `val p = newParameter []; parameterize p ["a"] (fn () => 1 :: getParameter p)`],
])("%s is not polymorphic", (_, program) => {
  expect(errorOf(program).message).toMatch(/^type error/);
});

test("a parameter is abstract, and a tag has no equality", () => {
  expect(errorOf("#2 (newParameter 1)").message).toMatch(/int parameter/);
  expect(errorOf("fn t : int tag => t = t").message).toMatch(/equality/);
});

test.each([
  `(reset0 (fn () => 1), prompt (fn () => "a"))`,
  `(promptAt defaultTag (fn () => 1), prompt0 (fn () => "a"))`,
  `val t = defaultTag; (resetAt t (fn () => 1), resetAt t (fn () => "a"))`,
  `handleAt defaultTag (fn () => abort "a") (fn f => f () + 1)`,
  `(shift0 (fn k => k () + 1); "a")`,
  `fun f () = control0 (fn k => k () + 1); (f (); "a")`,
])("all that touches the default tag shares its answer type: %s", (program) => {
  expect(errorOf(program).message).toMatch(/one answer type/);
});

test.each([
  `fun at t = shiftAt t (fn k => k () + 1); (at defaultTag; "a")`,
  `(prompt0 (fn () => shift0 (fn _ => shift0 (fn k => k 1 + 1))); "a")`,
  `(callcc (fn k => promptAt defaultTag (fn () => throw k 1) + 1); "a")`,
])("what may reach the top-level delimiter brings the caveat: %s", (program) => {
  expect(inferred(program)).toMatchObject({ type: "string", differentAnswer: "int" });
});

test("a continuation may cross other tags with no caveat", () => {
  const program = `val t = newTag (); str (callcc (fn k => chr (promptAt t (fn () => throw k #"a"))))`;
  expect(inferred(program).differentAnswer).toBeUndefined();
});

test.each([
  ["cont", "'a tag -> ('b cont -> 'b) -> 'b"],
  ["void", "'a tag -> (('b -> void) -> 'b) -> 'b"],
  ["poly", "'a tag -> (('b -> 'c) -> 'b) -> 'b"],
])("under %s, `callccAt` gives what `callcc` does", (continuations, type) => {
  expect(inferred("callccAt", { continuations }).type).toBe(type);
});

test("`throwRaise` has Duba and Harper's type, and needs a `cont`", () => {
  expect(inferred("throwRaise").type).toBe("'a cont -> exn -> 'b");
  expect(errorOf("throwRaise", { continuations: "void" }).message).toMatch(/unbound/);
});

test("a program's own `tag`, `key` and `shift0` are its own", () => {
  const program = `
    datatype tag = A
    structure S = struct datatype key = K end
    local datatype parameter = P in val p = P end
    fun shift0 x = (x, A, S.K)`;
  expect(typesOf(program)).toEqual({ p: "?.parameter", shift0: "'a -> 'a * tag * S.key" });
});
