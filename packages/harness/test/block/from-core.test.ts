// What is particular to the translations of core terms. cps-translations.test.ts has their answers.
import {
  coreToBlock,
  coreToJumpFreeBlock,
  decodeAnswer,
  leastLevel,
  printBlock,
  readBlock,
} from "@concord/block";
import { execute, missingPrompt } from "@concord/core";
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

const labelled = (source) => `val a = newTag () val p = newKey ()
  fun wind body = dynamicWind ignore body ignore
  fun nest around last 0 = last () | nest around last n = 1 + around (fn () => nest around last (n - 1))
  fun count yield 0 = 0 | count yield n = (yield (); count yield (n - 1))
  fun yield () = shift0At a (fn k => 1 + k ());
  ${source}`;

test.each([
  ["a generator", "prompt0At a (fn () => count yield N)"],
  [
    "a generator in a wind and a binding",
    "prompt0At a (fn () => wind (fn () => withBinding p 1 (fn () => count (fn () => (bindingOf p 0; yield ())) N)))",
  ],
  [
    "a loop of throws",
    "promptAt a (fn () => wind (fn () => nest (fn f => callccAt a (fn k => throw k 0) + f ()) (fn () => 0) N))",
  ],
  ["an abort out of winds", "promptAt a (fn () => nest wind (fn () => abortAt a (fn () => N)) N)"],
  ["a throw out of winds", "callcc (fn k => nest wind (fn () => throw k N) N)"],
  ["an exception out of winds", "nest wind (fn () => raise Div) N handle Div => N"],
  ["a return into winds", "reset (fn () => nest wind (fn () => shift (fn k => k 0)) N)"],
  [
    "a capture in each binding",
    "nest (fn f => withBinding p 1 (fn () => callcc (fn _ => f ()))) (fn () => 0) N",
  ],
])("%s takes linear time", (_what, source) => {
  const steps = (n) => {
    const result = engineNamed("escape").run(programOf(labelled(source.replaceAll("N", n))));
    expect(result.value).toBe(`${n}`);
    return result.steps;
  };
  expect(steps(500) / steps(50)).toBeLessThan(11);
});

test("a missing delimiter is reported at the operator", () => {
  const source = labelled("1 + abortAt a (fn () => 1)");
  const { status, message, span } = runOn(definition("escape").run, source);
  expect([status, message]).toEqual(["wrong", missingPrompt]);
  expect(source.slice(span.start, span.end)).toBe("abortAt a (fn () => 1)");
});

test.each([
  ["prompt0At a (fn () => (wind yield; 0))", ["capture", "resume"]],
  ["handleAt a (fn () => shift0At a (fn _ => 1)) (fn thunk => thunk ())", ["capture"]],
  ["promptAt a (fn () => wind (fn () => abortAt a ignore))", ["escape"]],
  ["callcc (fn k => throwWith k ignore)", ["capture", "resume"]],
])("a trace of %s marks %s", (source, expected) => {
  const events = [];
  const observe = ({ event }) => event && events.push(event);
  runOn(definition("escape").run, labelled(source), { observe });
  expect(events).toEqual(expected);
});

test("tags read back, and `defaultTag` is still free for a variable", () => {
  const source = labelled("prompt0 (fn () => promptAt a (fn () => 2 * shift0 (fn k => k (k 1))))");
  const valueOf = (text) => execute(definition("escape"), readBlock(text).right).value;
  expect(valueOf(printBlock(coreToBlock(termOf(source))))).toBe("{answer=Returned 4}");
  expect(valueOf("var defaultTag := 1; defaultTag := defaultTag + 1")).toBe("{defaultTag=2}");
});

test("only `escape` takes the operators that need tags", () => {
  for (const { name } of escapeEngines)
    expect(endingOf(name, "shift0 (fn _ => 1)")).toBe(name === "escape" ? "1" : "unsupported");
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
