// Each expected ending is worked out by the reduction rules in docs/semantics.md.
import { describe, expect, test } from "vitest";
import substitution from "../../../examples/engines/substitution.ts";
import { defaultEngines, engineNamed } from "../src/engines.ts";
import { coreRunner } from "../src/runner.ts";
import { endingOf, programOf } from "./running.ts";

const engines = [
  ...defaultEngines,
  ...["msos-plain", "cps-printed"].map(engineNamed),
  coreRunner(substitution),
];

const facts = [
  ["a delimiter passes a value on", "prompt (fn () => reset (fn () => 1))", "1"],
  [
    "a captured context can be resumed twice",
    "1 + prompt (fn () => 2 * control (fn k => k (k 7)))",
    "29",
  ],
  ["a captured context can be dropped", "1 + prompt (fn () => 2 * control (fn k => 7))", "8"],
  [
    "a context from control has no delimiter",
    "prompt (fn () => control (fn k => 10 + k 1) + control (fn j => 100))",
    "100",
  ],
  [
    "a context from shift has its own delimiter",
    "reset (fn () => shift (fn k => 10 + k 1) + shift (fn j => 100))",
    "110",
  ],
  [
    "the body of control runs under the delimiter",
    "1 + prompt (fn () => control (fn k => 10 * control (fn j => 5)))",
    "6",
  ],
  [
    "the operator decides, not the delimiter",
    "reset (fn () => control (fn k => 10 + k 1) + control (fn j => 100))",
    "100",
  ],
  [
    "contexts from control compose in order",
    `fun visit [] = [] | visit (x :: xs) = visit (control (fn k => x :: k xs)); prompt (fn () => visit [1, 2, 3])`,
    "[3,2,1]",
  ],
  ["the program has a delimiter", "1 + control (fn k => k (k 1))", "3"],
  ["abort stops at the nearest delimiter", "1 + prompt (fn () => 10 * abort 2)", "3"],
  ["abort skips handlers", "prompt (fn () => abort 1 handle _ => 2)", "1"],
  ["throw discards the thrower's context", "1 + callcc (fn k => 10 * throw k 2)", "3"],
  [
    "callcc captures up to the nearest delimiter",
    "1 + prompt (fn () => 10 * callcc (fn k => 100 + prompt (fn () => throw k 2)))",
    "1201",
  ],
  [
    "capture keeps handlers",
    "exception E; prompt (fn () => (control (fn k => k (fn () => raise E)) ()) handle E => 1)",
    "1",
  ],
  [
    "the body of control runs outside the captured handlers",
    "exception E; prompt (fn () => control (fn k => raise E) handle E => 1) handle E => 2",
    "2",
  ],
  [
    "an exception passes through a resumed context to its caller",
    "exception E; prompt (fn () => (control (fn k => k () handle E => 1); raise E))",
    "1",
  ],
  [
    "the operand of throw runs under the thrower's handlers",
    "exception E; callcc (fn k => throw k (raise E) handle E => 1)",
    "1",
  ],
  [
    "exceptions pass through delimiters",
    "exception E of int; prompt (fn () => reset (fn () => raise E 1)) handle E n => n",
    "1",
  ],
  [
    "an exception that nothing handles ends the run",
    "exception E of int; prompt (fn () => raise E 1)",
    "raise E 1",
  ],
  [
    "the store is not rolled back",
    "val r = ref 0; val n = callcc (fn k => (r := 1; throw k 10)); n + !r",
    "11",
  ],
  [
    "a continuation can be re-entered after callcc has returned",
    `val saved = ref NONE; val n = callcc (fn k => (saved := SOME k; 0));
     if n < 3 then throw (valOf (!saved)) (n + 1) else n`,
    "3",
  ],
  [
    "re-entry does not disturb operands already evaluated",
    "prompt (fn () => [(1, shift (fn k => k 2 @ k 3), 4)])",
    "[(1,2,4),(1,3,4)]",
  ],
  ["integers are exact", "4294967296 * 4294967296 - 1", "18446744073709551615"],
  ["functions and continuations print as such", "(fn x => x, letcc k in k end)", "(fn,cont)"],
  [
    "a program that ends in a declaration gives its bindings",
    "val a = 1 val b = a + 1",
    "{a=1,b=2}",
  ],
  ["applying a continuation is wrong", "callcc (fn k => k 1)", "wrong"],
  ["throwing to a function is wrong", "throw (fn x => x) 1", "wrong"],
  ["throwing to a context from shift is wrong", "shift (fn k => throw k 1)", "wrong"],
  ["no handler sees a wrong", "(1 + true) handle _ => 0", "wrong"],
];

describe.each(engines)("$name", (engine) => {
  test.each(facts)("%s", (_fact, source, ending) => {
    expect(endingOf(engine, source)).toBe(ending);
  });

  test("evaluates left to right, operator first, and only then goes wrong", () => {
    const source = `(print "a"; 1) ((print "b"; 2), (print "c"; 3))`;
    expect(engine.run(programOf(source))).toMatchObject({ status: "wrong", output: "abc" });
  });

  test.each(["void", "poly"])("applies continuations under %s", (continuations) => {
    expect(endingOf(engine, "1 + letcc k in (k 2; 10) end", { continuations })).toBe("3");
  });

  test("keeps the output when the fuel runs out", () => {
    const endless = programOf(`print "start"; while true do ()`);
    expect(engine.run(endless, { fuel: 300 })).toMatchObject({
      status: "out-of-fuel",
      output: "start",
      steps: 300,
    });
  });
});
