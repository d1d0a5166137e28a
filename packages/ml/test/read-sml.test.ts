import { core, freeVariables, nodesOf } from "@concord/core";
import { isLeft } from "fp-ts/lib/Either.js";
import { describe, expect, test } from "vitest";
import { readSml, smlBasis } from "../src/index.ts";

function termOf(text, options) {
  const read = readSml(text, options);
  if (isLeft(read)) throw new Error(`${text}: ${read.left.message}`);
  return read.right;
}

const withoutSpans = (term) =>
  JSON.stringify(term, (key, value) => (key === "span" ? undefined : value));

describe("an operator that is applied directly is the bare core form", () => {
  const [k, one] = [core.variable("k"), core.constant(1)];
  test.each([
    ["callcc (fn k => throw k 1)", core.letcc("k", core.throwTo(k, one))],
    ["SMLofNJ.Cont.callcc (fn k => k)", core.letcc("k", k)],
    ["letcc k in k end", core.letcc("k", k)],
    ["prompt (fn () => abort 1)", core.unary("prompt", core.unary("abort", one))],
    ["shift (fn k => k)", core.unary("shift", core.lambda("k", k))],
    ["1 + 1", core.primitive("add", [one, one])],
  ])("%s", (text, term) => expect(withoutSpans(termOf(text))).toBe(withoutSpans(term)));
});

test("a term's spans cover its text, and the Basis has none", () => {
  const text = "(1 + 2) * hd [3]";
  const term = termOf(text);
  const covered = [...nodesOf(term.body)].flatMap(({ span }) =>
    span ? text.slice(span.start, span.end) : [],
  );
  expect(covered).toEqual([text, "(1 + 2)", "1", "2", "hd [3]", "hd", "[3]", "3"]);
  const library = core.letIn(term.declarations, core.unit);
  expect([...nodesOf(library)].filter(({ span }) => span)).toEqual([]);
});

test("a program links only what it uses", () => {
  const { declarations } = termOf("open List; rev []");
  expect(declarations.map(({ functions }) => functions[0].name)).toEqual([
    "List.revAppend",
    "List.rev",
  ]);
});

test.each(["cont", "void", "poly"])("under %s, every name of the Basis links", (continuations) => {
  const paths = [""];
  for (const path of paths) {
    const { values, structures } = smlBasis(continuations, path);
    const prefix = path && `${path}.`;
    paths.push(...structures.map((name) => prefix + name));
    const uses = [...values.keys()].map((name) => `op ${prefix}${name} `);
    expect(freeVariables(termOf(`[${uses}]`, { continuations })).size).toBe(0);
  }
});

test("no-break spaces are white space", () => {
  expect(termOf("1\u00a0+\u202f2").kind).toBe("operation");
});

describe("a fault is named, at the place between « and »", () => {
  test.each([
    ["«calcc» (fn k => 1)", "unbound variable `calcc`", "`callcc`"],
    ["«List.fitler»", "unbound variable `List.fitler`", "`List.filter`"],
    ["«Lst.map»", "unbound structure `Lst`", "`List`"],
    ["«tabulate»", "unbound variable", "`List.tabulate`"],
    ["fn «SOM» x => x", "unbound constructor", "`SOME`"],
    ["structure S : sig end = struct val x = 1 end; «S.x»", "unbound variable `S.x`"],
    ["local val secret = 1 in end; «secret»", "unbound variable"],
    ["functor F (X : sig end) = struct val y = «X.x» end", "unbound variable `X.x`"],
    [
      "structure S : «sig val pop : int end» = struct val pip = 1 end",
      "lacks the value `pop`",
      "`pip`",
    ],
    ["structure S : «sig exception E end» = struct val E = 1 end", "as an exception"],
    ["structure S = «G» ()", "unbound functor"],
    ["1 + «2.5»", "real numbers are not supported"],
    ["«1e10»", "real numbers are not supported"],
    ["fun f (x : «real») = x", "the type `real` is not supported", "real numbers"],
    ["datatype t = W of «Word8.word» list", "the type `Word8.word` is not supported"],
    ["signature S = sig val x : «substring» end", "the type `substring` is not supported"],
    ["open SMLofNJ.Cont; «capture»", "unbound variable", "`SMLofNJ.Cont.capture` is not supported"],
    ["structure C : «CONT» = SMLofNJ.Cont", "`CONT` is not supported"],
    ["fn «#»[x] => x", "vector patterns"],
    ["1 «!=» 2", "unbound variable", "`<>`"],
    ["2«*~»3", "unbound variable", "a space"],
    ["val c = «'a'»", "expected an expression", '`#"a"`'],
    ["let «x» = 1 in x end", "expected a declaration", "`val`"],
    ["val f = 1 and rec «f» = fn x => x", "appears twice"],
    ["signature T = S where «M» = List", "equations between structures", "`where type`"],
    ["signature T = sig structure M : S «=» List end", "equations between structures"],
    ["functor F (X : S) «(»Y : S) = X", "higher-order functors"],
    ["case 1 of «|» _ => 2", "expected a pattern", "between rules"],
    ["«0w5»", "words are not supported"],
    ["1 «/» 2", "`/` is not supported", "`div`"],
    ["«Math.sqrt» 2", "`Math` is not supported", "real"],
    ['«use» "a.sml"', "`use` is not supported"],
    ["«#»[1]", "vector literals"],
    ["print «“»hello”", "curly quote `“` (U+201C)", '`"`'],
    ['print "hello«”»', "curly quote"],
    ["val x : «’»a = 1", "curly quote"],
    ["1 «\u200b»+ 2", "invisible character U+200B"],
    ['«"abc»\n"', "not closed"],
    ['"a«\\q»"', "unknown escape"],
    ['«#"ab"»', "one character"],
    ["1 «(*» (* *)", "never closed"],
    ["let val x = 1 in x«»", "expected `end`, found the end of the input"],
    ["if true then 1«;»", "expected `else`"],
    ["1 + «if» true then 1 else 2", "cannot start an operand", "parentheses"],
    ["fn r«=>!»r", "expected `=>`", "a space"],
    ["open List «print» 1", "unbound structure", "`;`"],
    ["«-» 1", "expected an expression", "`~`"],
    ["fun f 0 = case 1 of _ => 1 | f n «=» 2", "expected `=>`", "parentheses"],
    ["fun f 0 = 1 | «g» n = 2", "another clause of `f`"],
    ["fun f 0 = 1 | «f» a b = 2", "has 2 parameters"],
    ["fun f x «::» xs = 1", "expected `=`", "parentheses"],
    ["fn (x, «x») => 1", "appears twice"],
    ["{a = 1, «a = 2»}", "appears twice"],
    ["fn «(SOME x | NONE)» => 1", "the same variables"],
    ["fn «SOME» => 1", "needs an argument"],
    ["fn «NONE» x => 1", "takes no argument"],
    ["fn «hd» x => 1", "not a constructor"],
    ["val rec x = «1»", "must be a `fn`"],
    ["datatype t = «nil»", "cannot be declared again"],
  ])("%s", (marked, message, hint = "") => {
    const { left } = readSml(marked.replace(/[«»]/g, ""));
    expect(left.message).toContain(message);
    expect(left.hint ?? "").toContain(hint);
    expect(left.span).toEqual({ start: marked.indexOf("«"), end: marked.indexOf("»") - 1 });
  });
});

test.each([
  "type real = int val x : real = 1",
  "structure Real = struct type real = int end val x : Real.real = 1",
  "functor F (type word) = struct fun f (x : word) = x end",
])("a program may give a missing type's name its own meaning: %s", (text) => {
  expect(readSml(text).left).toBeUndefined();
});

describe("past a limit, it refuses", () => {
  const nested = (n, open, inner, close = "") => open.repeat(n) + inner + close.repeat(n);
  test.each([
    ["parentheses", (n) => nested(n, "(", "1", ")")],
    ["lets", (n) => nested(n, "let fun f x = ", "1", " in f end")],
    ["matches", (n) => nested(n, "case 1 of 0 => 0 | y => ", "1")],
    ["applications", (n) => `fn f => f${" 1".repeat(n)}`],
    ["patterns", (n) => `fn ${nested(n, "{a = ", "x", "}")} => 1`],
    ["list patterns", (n) => `fn [${Array(n).fill("_")}] => 1`],
    ["types", (n) => `exception E of int${" list".repeat(n)}`],
    ["structures", (n) => `structure S = ${nested(n, "struct structure A = ", "List", " end")}`],
    ["signatures", (n) => `signature S = ${nested(n, "sig structure A : ", "sig end", " end")}`],
  ])("%s may nest 300 deep, but not without bound", (_, text) => {
    termOf(text(300));
    for (const depth of [1001, 5000]) expect(readSml(text(depth)).left.message).toMatch(/^nested/);
  });

  test("functors that double at each level", () => {
    const big = `val x = [${Array(5000).fill(1)}]`;
    const level = (_, i) =>
      `functor F${i + 1} () = struct structure A = F${i} () and B = F${i} () end`;
    const text = [`functor F0 () = struct ${big} end`, ...Array.from({ length: 40 }, level)].join(
      " ",
    );
    expect(readSml(text).left.message).toMatch(/expand to more than/);
  });

  test("a huge integer", () => expect(readSml("9".repeat(400_000)).left.message).toMatch(/bits/));
});
