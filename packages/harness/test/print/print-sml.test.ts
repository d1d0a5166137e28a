import { constructorTag, core, sketchTerm } from "@concord/core";
import { cpsTransform } from "@concord/cps";
import { printSml } from "@concord/emit";
import { inferSml } from "@concord/types";
import { describe, expect, test } from "vitest";
import { coreOfBlock } from "../../src/index.ts";
import { programOf } from "../running.ts";
import { examplesIn, generated, machine } from "./programs.ts";

function behaviour(term) {
  const { status, value, output } = machine.run({ language: "sml", term }, { fuel: 200_000 });
  return status === "out-of-fuel" ? { status } : { status, value, output };
}

function expectReadsBack(term, continuations = "cont") {
  const text = printSml(term, { continuations });
  expect(behaviour(programOf(text, "sml", { continuations }).term), text).toEqual(behaviour(term));
}

describe("printed SML reads back with the same behaviour", () => {
  test.each(["typed", "untyped"])("%s terms", (generator) => {
    for (const { term, continuations } of generated(generator, 150)) {
      expectReadsBack(term, continuations);
    }
  });

  test("block programs", () => {
    for (const { block } of generated("block", 15)) expectReadsBack(coreOfBlock(block));
  });

  test("the output of the CPS transform", () => {
    for (const { term } of generated("typed", 20)) expectReadsBack(cpsTransform(term));
  });

  test.each(["sml", "scheme", "racket"])("the examples in %s", (language) => {
    const examples = examplesIn(language).slice(0, 4);
    expect(examples).toHaveLength(4);
    for (const { term } of examples) expectReadsBack(term);
  });

  test.each([
    ["symbolic constructors", "infix ++ datatype t = ++ of t * t | ** ; ( ** ++ ** )"],
    ["one name at two arities", "datatype t = L val a = L datatype u = L of int; (a, L 1)"],
    ["a constructor named as a function is", 'datatype t = size of int; size (String.size "ab")'],
    ["two exceptions with one name", "exception E val e = E exception E; (raise e) handle E => 1"],
    [
      "an operator under a variable with its name",
      "(fn shift0 => shift0 + shift0At defaultTag (fn k => k 1)) 2",
    ],
    [
      "a constructor named as an operator is",
      "datatype t = prompt0; (prompt0, reset0 (fn () => 1))",
    ],
    [
      "an exception named as an operator is",
      "exception promptAt; resetAt (newTag ()) (fn () => raise promptAt)",
    ],
  ])("%s", (_, text) => expectReadsBack(programOf(text).term));

  test("a quoted constant keeps its identity", () => {
    const { term } = programOf("(define (f) '(1 2)) (display (eq? (f) (f)))", "racket");
    expect(behaviour(term).output).toBe("#t");
    expectReadsBack(term);
  });

  test("any text may be a name, and none captures another", () => {
    const names = ["val", "a b", "a_b", "*) (*", "print", "Div", "", "1"];
    const declarations = names.map((name, index) => core.val(name, core.constant(index)));
    const tag = constructorTag('"; print "', names.length);
    const fields = names.map((name) => core.variable(name));
    expectReadsBack(core.letIn(declarations, core.construct(tag, fields)));
  });
});

test.each([
  "1 + prompt (fn () => 2 * control (fn k => k (k 7)))",
  "callcc (fn k => 1 - (2 - throw k ~3))",
  "let fun add (a, b) = a + b in [add (1, 2), 3, 4] end",
  "let exception E of int in (raise E 1) handle E n => n end",
  "fn r => (r := !r + 1; if !r < 3 andalso true then #1 (1, 2) else 0)",
  "prompt0 (fn () => 1 + shift0 (fn k => control0 (fn j => j (k 1))))",
  "fn t => handleAt t (fn () => abortAt defaultTag (fn () => 1)) (fn f => f ())",
  "fn shift0 => dynamicWind (fn () => 1) shift0 (fn () => bindingOf (newKey ()) 2)",
  "OS.Process.exit 1",
])("`%s` prints as it was written", (text) => {
  expect(printSml(programOf(text).term)).toBe(text);
});

test("a term with tags stays well typed, through its datatypes and exceptions", () => {
  const { term } = programOf(`
    datatype 'a state = Done | More of 'a * (unit -> 'a state) | At of 'a state tag
    exception Lost of int state tag * string key
    val t = newTag ()
    fun yield x = shift0At t (fn k => More (x, k));
    case prompt0At t (fn () => (yield 1; raise Lost (t, newKey ()); At t)) of More (n, _) => n | _ => 0`);
  expect(inferSml(printSml(term)).right.type).toBe("int");
});

test("a sketch is the start of the term, on one line", () => {
  const { term } = programOf(`fn x => [${Array.from({ length: 500 }, () => "x").join()}]`);
  expect(sketchTerm(term, 20)).toBe("fn x => [x, x, x, x…");
});

describe("the text is linear in the term", () => {
  const growth = (termOf) => printSml(termOf(2000)).length / printSml(termOf(500)).length;
  const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));

  test("nested deeper than the host's stack allows", () => {
    const nested = (count) =>
      times(5 * count, () => "x").reduce((body, x) => core.lambda(x, body), core.unit);
    expect(growth(nested)).toBeLessThan(4.5);
  });

  test("with many selections from one wide tuple", () => {
    const selections = (count) =>
      core.lambda(
        "r",
        core.tuple(times(count, (at) => core.select(`${at + 1}`, core.variable("r")))),
      );
    expect(growth(selections)).toBeLessThan(4.5);
  });
});
