import { parseSml, smlBasis } from "@concord/ml";
import { isRight } from "fp-ts/lib/Either.js";
import { describe, expect, test } from "vitest";
import { errorOf, inferred, typesOf } from "./inferring.ts";

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");

test("a program has the type of its last expression, or of the record of its vals", () => {
  expect(inferred(`val x = 1; (x, "a")`).type).toBe("int * string");
  expect(inferred(`val y = 1 fun f x = x val x = 2 val y = "a"`).type).toBe("{x:int, y:string}");
  expect(inferred("").type).toBe("unit");
});

test("a file is one program, so a later declaration may decide a weak variable", () => {
  expect(typesOf("val r = ref [] val () = r := [1]")).toEqual({ r: "int list ref" });
});

test("but not with a functor's type, of which there are many", () => {
  const program = `
    val r = ref []
    functor F (type t val x : t) = struct val earlier = !r val () = r := [x] end`;
  expect(errorOf(program).message).toMatch(/the functor's type t would escape/);
});

test("a use anywhere in the outermost declaration may settle a flexible record", () => {
  expect(inferred("let fun first r = #1 r in first (1, true) end").type).toBe("int");
  expect(errorOf("let fun first r = #1 r in first (1, 2) ^ first (1, 2) end").at).toBe(
    "first (1, 2)",
  );
});

test("without the value restriction, every val is generalised", () => {
  expect(typesOf("val r = ref []", { valueRestriction: false })).toEqual({ r: "'a list ref" });
});

test("declarations print as they could be written in a signature", () => {
  const specifications = [
    "datatype ('a,'b) t = A | B of 'b * 'a",
    "type 'a pair = 'a * 'a",
    "exception E of int pair",
  ];
  const texts = (program: string) => inferred(program).declarations.map(({ text }) => text);
  expect(texts(specifications.join("\n"))).toEqual(specifications);

  const members = [...specifications, "type u", "eqtype 'a v", "val x : u v"];
  const signature = `sig\n${members.map((line) => `  ${line}\n`).join("")}end`;
  expect(texts(`signature S = ${signature}`)).toEqual([`signature S = ${signature}`]);
  expect(texts("functor F (X : sig type t end) = struct val l : X.t list = [] end")).toEqual([
    "functor F (X : sig\n  type t\nend) : sig\n  val l : X.t list\nend",
  ]);
});

test("a type that its own synonym hides is still called by its name", () => {
  expect(typesOf("datatype t = A type t = t val a = A")).toEqual({ a: "t" });
});

test.each(["cont", "void", "poly"] as const)("all the %s Basis has types", (continuations) => {
  function uses(path: string): string[] {
    const { values, types, structures } = smlBasis(continuations, path);
    const prefix = path && `${path}.`;
    return [
      ...[...values.keys()].map((name) => `fun f () = op ${prefix}${name} `),
      ...[...types.keys()].map((name) => `local datatype t = datatype ${prefix}${name} in end`),
      ...structures.flatMap((name) => uses(prefix + name)),
    ];
  }
  expect(inferred(uses("").join("\n"), { continuations }).bindings.length).toBeGreaterThan(200);
});

// The work that inference may do is bounded by a multiple of the program's length.
describe("size", () => {
  test.each([
    ["values", (n) => `val x${n} = x${n - 1} + 1`],
    ["polymorphic functions", (n) => `fun f${n} x = f${n - 1} x`],
    ["overloaded operators", (n) => `val x${n} = if x${n - 1} < 1 then #1 (1, 2) else 0`],
    ["datatypes", (n) => `datatype t${n} = C${n} of t${n - 1}`],
    ["structures", (n) => `structure S${n} :> sig type t end = struct type t = int end`],
  ] as [string, (n: number) => string][])("10,000 %s take linear work", (_, line) => {
    const program = `val x0 = 0 fun f0 x = x type t0 = int\n${lines(10_000, line)}`;
    expect(inferred(program).declarations).toHaveLength(10_003);
  });

  test("a list of 10,000 elements is ordinary", () => {
    expect(inferred(`[${lines(10_000, (n) => `SOME ${n},`)} NONE]`).type).toBe("int option list");
  });

  test.each([
    ["lets", "let val x = ", "1", " in x end"],
    ["functions", "fn x => ", "1", ""],
    ["lists", "[", "1", "]"],
    ["applications", "SOME (", "1", ")"],
    ["cases", "case 1 of x => ", "1", ""],
  ])("%s nested as deep as the reader allows have types", (_, open, core, close) => {
    const nested = (depth: number) => open.repeat(depth) + core + close.repeat(depth);
    const depth = [990, 490, 320, 240].find((each) => isRight(parseSml(nested(each))))!;
    expect(inferred(nested(depth)).bindings).toHaveLength(1);
  });

  test("a type that shares its parts is never unfolded", () => {
    const program = `val x0 = 0\n${lines(200, (n) => `val x${n} = (x${n - 1}, x${n - 1})`)}; x200 = x200`;
    expect(inferred(program).type).toBe("bool");
  });

  test.each([
    ["wide", "(x, x)"],
    ["deep", "[x]"],
  ])("a type that grows too %s is refused", (_, body) => {
    const program = `fun f0 x = ${body}\n${lines(40, (n) => `fun f${n} x = f${n - 1} (f${n - 1} x)`)}`;
    expect(errorOf(program).message).toMatch(/nested at most|too large/);
  });

  test("so are exponentially many instances", () => {
    const program = `val x0 = fn x => x\n${lines(40, (n) => `val x${n} = (x${n - 1}, x${n - 1})`)}`;
    expect(errorOf(program).message).toMatch(/too large/);
  });
});
