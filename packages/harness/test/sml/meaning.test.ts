// What SML programs mean where SML/NJ cannot say: Concord's own operators, values and disciplines.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { engineNamed } from "../../src/engines.ts";
import { endingOf, programOf } from "../running.ts";

const ending = (source, options) => endingOf("machine", source, options);

test.each([
  ["resume-once", "15", ""],
  ["resume-twice", "29", ""],
  ["discard", "8", ""],
  ["abb", "()", "ABB"],
])("Sculthorpe, Torrini and Mosses's example %s", (name, value, output) => {
  const file = new URL(`../../../../examples/papers/${name}.sml`, import.meta.url);
  const result = engineNamed("machine").run(programOf(readFileSync(file, "utf8")));
  expect(result).toMatchObject({ value, output });
});

describe("a program's value", () => {
  test.each([
    ["", "()"],
    ["1; it + 1;", "2"],
    ["val b = 1 val a = 2 val b = 3", "{a=2,b=3}"],
    ["val (x, [y]) = (1, [2]) fun f () = x", "{x=1,y=2}"],
    ["local val a = 1 in val b = a end structure S = struct val c = 2 end open S", "{b=1}"],
    ["val f = 1 fun f () = 2", "()"],
  ])("of `%s` is %s", (source, value) => expect(ending(source)).toBe(value));
});

describe("the operators are ordinary names", () => {
  test.each([
    ["val (p, c) = (prompt, control); 1 + p (fn () => 2 * c (fn k => k (k 7)))", "29"],
    ["fun body () = 2 * shift (fn k => k (k 7)); 1 + reset body", "29"],
    ["fun f k = app (throw k) [3, 4]; callcc (fn k => (f k; 0))", "3"],
    ["fun shift x = x + 1 val abort = 2; shift abort", "3"],
    ["1 + prompt (abort 5)", "5"],
    ["1 + letcc k in 2 + throw k 3 end", "4"],
    ["fun letcc f = f 1; let val k = ~ val x = letcc k in x end", "~1"],
  ])("`%s` is %s", (source, value) => expect(ending(source)).toBe(value));
});

describe("under void and poly a continuation is a function", () => {
  test.each([
    ["void", "1 + callcc (fn k => 2 + ignore (k 3))", "4"],
    ["void", "open SMLofNJ.Cont; 1 + callcc (fn k => 2 + throw k 3)", "4"],
    ["poly", "1 + letcc k in if k 3 then k 4 else 5 end", "4"],
    ["poly", "callcc (fn k => k)", "fn"],
    ["cont", "1 + callcc (fn k => k 3)", "wrong"],
  ])("%s: `%s` is %s", (continuations, source, value) => {
    expect(ending(source, { continuations })).toBe(value);
  });
});

describe("tags, winds and parameters", () => {
  const onMachine = (source, continuations) =>
    engineNamed("machine").run(programOf(source, "sml", { continuations }));

  test.each([
    ["reset0 (fn () => 1 + reset0 (fn () => 10 + shift0 (fn _ => shift0 (fn _ => 5))))", "5"],
    ["reset (fn () => 1 + reset (fn () => 10 + shift0 (fn _ => shift0 (fn _ => 5))))", "6"],
    ["val t = newTag (); 1 + resetAt t (fn () => reset (fn () => shiftAt t (fn _ => 1)) + 9)", "2"],
    ["val t = newTag (); reset0At t (fn () => shift0At t (fn _ => hasPrompt t))", "false"],
    ["callcc (fn k => throwRaise k Div handle Div => 1) handle Div => 2", "2"],
    [
      "val p = newParameter 1; (parameterize p 2 (fn () => getParameter p), getParameter p)",
      "(2,1)",
    ],
  ])("%s", (source, value) => expect(onMachine(source).value).toBe(value));

  test.each([
    ["void", "ignore (k 2)"],
    ["poly", "k 2"],
  ])("under %s, `callccAt` gives a function", (continuations, jump) => {
    const source = `val t = newTag (); promptAt t (fn () => 1 + callccAt t (fn k => 10 + ${jump}))`;
    expect(onMachine(source, continuations).value).toBe("3");
  });

  test("`exit` runs no `after`", () => {
    const source = `dynamicWind ignore (fn () => OS.Process.terminate 3) (fn () => print "after")`;
    expect(onMachine(source)).toMatchObject({ status: "value", exitStatus: 3, output: "" });
  });
});

describe("the libraries of SML/NJ and MLton", () => {
  const mlton = (source) => `open MLton.Cont exception E; ${source}`;
  test.each([
    [mlton("1 + callcc (fn k => 2 + throw (k, 3))"), "4"],
    [mlton('1 + callcc (fn k => throw (prepend (k, size), "abc"))'), "4"],
    [mlton("callcc (fn k => throw' (k, fn () => raise E) handle E => 1) handle E => 2"), "2"],
    [mlton('1 + throw (isolate (fn n => raise Fail n), "x") handle _ => 0'), 'raise Fail "x"'],
    [
      "val k = SMLofNJ.Cont.isolate (fn () => raise Div) handle _ => raise Empty; throw k ()",
      "raise Div",
    ],
    ["val k = SMLofNJ.Cont.isolate ignore; 1 + throw k 2", "()"],
    ["val _ = OS.Process.exit OS.Process.success handle _ => 0; raise Div", "()"],
    ["1 + reset (fn () => OS.Process.exit OS.Process.success)", "()"],
    ["Control.Print.printDepth := 100; Unsafe.cast 1", "1"],
    [
      `open Queue val q = mkQueue () val () = List.app (fn x => enqueue (q, x)) [1, 2];
       (dequeue q, enqueue (q, 3), contents q, length q, next q, head q, clear q, next q)`,
      "(1,(),[2,3],2,SOME 2,3,(),NONE)",
    ],
    ["Queue.dequeue (Queue.mkQueue ())", "raise Dequeue"],
  ])("`%s` is %s", (source, value) => expect(ending(source)).toBe(value));

  test("only the standard output is shown", () => {
    const source = 'open TextIO; output (stdErr, "a"); output1 (stdOut, #"b"); flushOut stdOut';
    expect(engineNamed("machine").run(programOf(source)).output).toBe("b");
  });
});

describe("where SML/NJ 110.79 departs from the Basis Library's specification, Concord does not", () => {
  test.each([
    ["IntInf.pow (~1, ~3)", "~1"],
    ['String.isSubstring "" ""', "true"],
    ["Vector.update (vector [1], 1, 2)", "raise Subscript"],
  ])("`%s` is %s", (source, value) => expect(ending(source)).toBe(value));
});

describe("long programs are ordinary", () => {
  const each = (item, separator = " ") =>
    Array.from({ length: 10_000 }, (_, i) => item(i)).join(separator);
  test.each([
    ["a list", `List.last [${each(String, ",")}]`, "9999"],
    ["conses", `length (${each(String, "::")} :: [0])`, "10001"],
    ["declarations", `val x = 0 ${each(() => "val x = x + 1")}; x`, "10000"],
    ["a sequence", `val r = ref 0; (${each(() => "r := !r + 1", ";")}; !r)`, "10000"],
    ["a chain to the left", each(() => "1", " - "), "~9998"],
    ["a chain to the right", `infixr 6 -; ${each(() => "1", " - ")}`, "0"],
    ["a mixed chain", each(() => "2 * 3", " + "), "60000"],
    ["orelse", `${each((i) => `${i} = 9998`, " orelse ")} orelse raise Div`, "true"],
    ["clauses", `fun ${each((i) => `f ${i} = ${i + 1}`, " | ")}; f 9998`, "9999"],
  ])("%s of 10,000", (_, source, value) => expect(ending(source)).toBe(value));

  test("a long chain keeps its order of evaluation", () => {
    const digits = Array.from({ length: 300 }, (_, i) => i % 10);
    const chain = digits.map((digit, i) => `${i === 0 ? "" : "+*-"[i % 3]} say ${digit}`).join(" ");
    const source = `fun say n = (print (Int.toString n); n); ${chain}`;
    expect(engineNamed("machine").run(programOf(source)).output).toBe(digits.join(""));
  });
});
