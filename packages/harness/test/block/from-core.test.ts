// What is particular to the translations of core terms. cps-translations.test.ts has their answers.
import {
  coreToBlock,
  coreToJumpFreeBlock,
  decodeAnswer,
  leastLevel,
  printBlock,
  readBlock,
} from "@concord/block";
import { execute } from "@concord/core";
import { escapeEngines, fokkinga } from "@concord/denotational";
import { describe, expect, test } from "vitest";
import { engineNamed } from "../../src/engines.ts";
import { endingOf, programOf } from "../running.ts";

const termOf = (source) => programOf(source).term;

function runOn(run, source, options) {
  const translated = (term, host) => decodeAnswer(run(coreToBlock(term), host));
  return execute({ run: translated }, termOf(source), { fuel: 5000, ...options });
}

const definition = (name) => escapeEngines.find((engine) => engine.name === name);

/** Each leaves two calls that are in progress, after an assignment that must outlast them. */
const leavingCalls = (operator, around) => `val r = ref 0
  fun f 0 = (r := 100; ${operator}) | f n = 1 + f (n - 1);
  ${around} + !r`;

describe.each([
  ["raise", leavingCalls("raise Div", "(f 2 handle Div => 5)"), "105"],
  ["abort", leavingCalls("abort 5", "prompt (fn () => f 2)"), "105"],
  ["shift", leavingCalls("shift (fn k => k (k 5))", "reset (fn () => f 2)"), "109"],
  ["control", leavingCalls("control (fn k => k (k 5))", "prompt (fn () => f 2)"), "109"],
  ["callcc", leavingCalls("callcc (fn k => throw k 5)", "f 2"), "107"],
])("%s", (_operator, source, value) => {
  test("escapes from procedures, which no definition before section 8 can do", () => {
    expect(leastLevel(coreToBlock(termOf(source))).level).toBe("unrestricted");
    expect(runOn(definition("escape").run, source).value).toBe(value);
    expect(runOn(definition("escape-block").runUnchecked, source)).toMatchObject({
      status: "wrong",
      message: "the environment has no escape leave",
    });
  });

  test("shows a fault in section 8", () => {
    const { section8, section8AsPrinted, withContinuations } = fokkinga;
    // On an escape, the first var argument gets back the value that it had at the call.
    const losesFirstVariable = {
      ...section8,
      procedure(...declaration) {
        const proc = section8.procedure(...declaration);
        return (a, b, site) => {
          const lose = (escape) => (s) => escape(s.with(site.a[0], a[0]));
          return proc(a, b, { ...site, ec: site.ec.mapEscapes(lose) });
        };
      },
    };
    for (const faulty of [section8AsPrinted, losesFirstVariable]) {
      expect(runOn(withContinuations(faulty), source).status).toBe("wrong");
    }
  });

  test("has a translation without `esc` too, which every other definition runs", () => {
    expect(leastLevel(coreToJumpFreeBlock(termOf(source))).level).toBe("none");
    for (const { name } of escapeEngines) expect(endingOf(name, source), name).toBe(value);
  });
});

test("a call is a procedure call, and a tail call is not", () => {
  function calls(source) {
    let count = 0;
    runOn(definition("escape").run, source, { cover: (rule) => (count += rule === "call") });
    return count;
  }
  const recursion = (n) => calls(`fun f 0 = 0 | f n = 1 + f (n - 1); f ${n}`);
  const loop = (n) => calls(`fun f 0 = 0 | f n = g (n - 1) and g n = f n; f ${n}`);
  expect(recursion(60) - recursion(10)).toBe(50);
  expect(loop(60) - loop(10)).toBe(0);
});

test.each([
  ["shift", "shift (fn k => k 1)"],
  ["control", "control (fn k => 1 + k 0)"],
  ["callcc", "callcc (fn k => throw k 1)"],
  ["handle", "((raise Div) handle Div => 1)"],
])("a use of %s at every level of a recursion takes linear time", (_operator, one) => {
  const steps = (n) => {
    const source = `fun f 0 = 0 | f n = ${one} + f (n - 1); f ${n}`;
    const result = engineNamed("escape").run(programOf(source));
    expect(result.value).toBe(`${n}`);
    return result.steps;
  };
  expect(steps(1000) / steps(100)).toBeLessThan(11);
});

test("contexts that were composed one inside another are left from the inside outwards", () => {
  const source = `fun after text = control (fn k => (k (); print text));
    (after "2"; ((after "3"; after "4"; print "0") handle Div => ()); print "1")`;
  for (const name of ["escape", "escape-none"])
    expect(engineNamed(name).run(programOf(source)).output).toBe("01234");
});

test("a program with more functions than the limit on nesting reads back", () => {
  const functions = Array.from({ length: 1100 }, (_, i) => `fun f${i + 1} x = f${i} (x + 1)`);
  const text = printBlock(coreToBlock(termOf(`fun f0 x = x ${functions.join("\n")}; f1100 0`)));
  expect(execute(definition("escape"), readBlock(text).right).value).toBe("{answer=Returned 1100}");
});
