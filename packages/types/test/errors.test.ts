import { expect, test } from "vitest";
import { errorOf } from "./inferring.ts";

test.each([
  [`1 + "a"`, `"a"`, "has type string, but `+` expects int", ["+"]],
  [`val x : bool = 3`, "3", "has type int, but the annotation says bool", ["bool"]],
  [`if true then [1] else 2`, "2", "has type int, but the other branch has type int list", ["[1]"]],
  [`[#"a", 2]`, "2", "has type int, but the first element has type char", [`#"a"`]],
  [`case 1 of "a" => 0`, `"a"`, "has type string, but the matched value has type int", ["1"]],
  [`fn 0 => () | _ => 1`, "1", "has type int, but the first rule gives unit", ["()"]],
  [
    "structure S : sig val x : int end = struct val x = [true] end",
    "x",
    "has type bool list, but the signature says int",
    ["x"],
  ],
])("%s: the place, both types, and the source of the expected one", (text, at, says, sources) => {
  const error = errorOf(text);
  expect(error.message).toContain(says);
  expect(error.at).toBe(at);
  expect(error.notes.slice(0, 1)).toEqual(sources);
});

test("a variable's type is traced to the use that fixed it", () => {
  const { at, notes } = errorOf(`fn (x, y) => (x = 17; y ^ x)`);
  expect([at, notes]).toEqual(["x", ["^", "17"]]);
});

test.each([
  ["val f = not; f = f", "bool -> bool is not an equality type"],
  ["[1] < [2]", "only int, string and char are ordered"],
  ["#z {x = 1}", "{x:int} has no field `z`"],
  ["#z 1", "int is not a record"],
  ["fun f (x : 'b) = not x", "'b was written down"],
  ["fun f x = #a x", "cannot tell which other fields the record {a:'a, ...} has"],
  ["val a = [(1, 2)]; val b = [(1, ())]; a = b", "unit is not int"],
  ["datatype t = A; val a = A; datatype t = B; [B, a]", "has type ?.t, but the first element"],
  ["lenght []", "unbound variable `lenght`"],
  ["Lisp.map", "unbound structure `Lisp`"],
])("%s: the message says why", (text, says) => expect(errorOf(text).message).toContain(says));

test("only an error that the value restriction causes mentions it", () => {
  expect(errorOf("val f = rev o rev; (f [1], f [()])").message).toMatch(/value restriction/);
  expect(errorOf("val f = rev o rev; f 1").message).not.toMatch(/value restriction/);
});
