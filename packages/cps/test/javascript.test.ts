import { constructorTag, core, execute } from "@concord/core";
import { describe, expect, test } from "vitest";
import { cps } from "../src/index.ts";
import { directProcedures } from "../src/javascript/direct-style.ts";
import { normalise } from "../src/normal-form/normalise.ts";
import { endingOf, racket, sml } from "./programs.ts";

const run = (source, options) => endingOf(cps, sml(source), options);

describe("direct style", () => {
  test("is for the functions that cannot reach a capture", () => {
    const { procedures } = normalise(
      sml(`fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
           fun half n = fib n div n
           fun jump n = callcc (fn k => n)
           fun caller n = 1 + jump n
           fun unknown f = f 1; 0`),
    );
    const names = [...directProcedures(procedures)].map(({ variable }) => variable.name);
    expect(names.sort()).toEqual(["fib", "half"]);
  });

  test.each([
    ["recursion", "fun f 0 = 0 | f n = 1 + f (n - 1); f 1000000", "1000000"],
    [
      "mutual tail calls",
      "fun e 0 = true | e n = d (n - 1) and d 0 = false | d n = e (n - 1); e 1000001",
      "false",
    ],
    [
      "a raise",
      "exception E of int fun f 0 = raise E 7 | f n = 1 + f (n - 1); 1 + reset (fn () => f 9000 handle E n => n)",
      "8",
    ],
    ["an uncaught raise", "fun f 0 = raise Div | f n = 1 + f (n - 1); f 9000", "raise Div"],
    [
      "closures",
      "fun f 0 = [] | f n = (fn x => x + n) :: f (n - 1); foldl (fn (g, x) => g x) 0 (f 2000)",
      "2001000",
    ],
    [
      "a local function",
      "fun g x = let fun f 0 = x | f n = 1 + f (n - 1) in f 9000 end; g 1 + g 2",
      "18003",
    ],
  ])("goes past the host's stack with %s", (_name, source, expected) => {
    expect(run(source)).toBe(expected);
  });

  test.each([
    "fun f x = f x; f 0",
    "fun f x = 1 + f x; f 0",
    "fun f 0 = 1 | f n = f (n - 1) + f (n - 1); f 100",
    "val r = ref NONE; callcc (fn k => r := SOME k); throw (valOf (!r)) ()",
  ])("runs out of fuel on %s", (source) => {
    expect(execute(cps, sml(source), { fuel: 5000 })).toMatchObject({
      status: "out-of-fuel",
      steps: 5000,
    });
  });
});

describe("uncurrying keeps the meaning", () => {
  test.each([
    ["fun f a b = a - b; (f 5 3, map (f 10) [1, 2])", "(2,[9,8])"],
    ["fun f (a, b) = a - b val p = (5, 3); (f (9, 1), f p, map f [p])", "(8,2,[2])"],
    ["fun f (p as (a, b)) = (a + b, p); f (1, 2)", "(3,(1,2))"],
    ["fun f (a, b) = a; f (1, 2, 3)", "wrong"],
    ["fun f a a' = fn c => a + a' + c; f 1 2 3", "6"],
    ["fun f (0, a, b) = (a, b) | f (n, a, b) = f (n - 1, b, a); f (3, 1, 2)", "(2,1)"],
  ])("%s", (source, expected) => {
    expect(run(source)).toBe(expected);
  });

  test("of Scheme's calls, with their arity errors", () => {
    const source = "(define (f a b) (- a b)) (display (list (f 5 3) (apply f '(1 2)))) (f 1)";
    expect(execute(cps, racket(source))).toMatchObject({ output: "(2 -1)", status: "wrong" });
  });
});

test.each([
  ["9007199254740991 + 2", 9007199254740991n + 2n],
  ["2147483647 + 1", 2n ** 31n],
  ["~2147483648 - 1", -(2n ** 31n) - 1n],
  ["94906267 * 94906267", 94906267n ** 2n],
  ["9007199254740991 div 2", 9007199254740991n / 2n],
  ["~7 div 2", -4n],
  ["~7 mod 2", 1n],
])("inlined arithmetic is exact: %s", (source, expected) => {
  expect(run(source)).toBe(String(expected).replace("-", "~"));
});

// Uncharged, 400 such stack frames would overflow. Unspilled, one would cost more than all the room.
test("a function with over a thousand variables can recurse", () => {
  const elements = Array.from({ length: 1100 }, (_, index) => `n + ${index}`);
  const source = `fun f 0 = 0 | f n = hd [${elements.join()}] + f (n - 1); f 400`;
  expect(run(source, { fuel: 1e6 })).toBe(`${(400 * 401) / 2}`);
});

test("names, strings and tags from the program are only ever data", () => {
  const text = "\"'`${0}\\\n*/};throw 1;//";
  const tag = constructorTag(text, 1);
  const body = core.effect("print", [core.variable(text)]);
  const unpack = core.lambda("m", core.caseOf(core.variable("m"), [{ tag, names: [text], body }]));
  const call = core.apply(core.variable(text), core.construct(tag, [core.constant(text)]));
  const term = core.letIn([core.val(text, unpack)], call);
  expect(execute(cps, term)).toMatchObject({ status: "value", output: text });
});

test("a run that goes wrong points at the operation", () => {
  const source = "fun f x = x + true; 1 + f 2";
  const { span } = execute(cps, sml(source));
  expect(source.slice(span.start, span.end)).toBe("x + true");
});

describe("a trace", () => {
  function stepsOf(source) {
    const steps = [];
    const observe = ({ rule, event, span, view }) =>
      steps.push({ rule, event, text: span && source.slice(span.start, span.end), ...view() });
    expect(execute(cps, sml(source), { observe }).steps).toBe(steps.length);
    return steps;
  }

  test("has the calls made, with their arguments and places", () => {
    const calls = stepsOf("fun f (0, a) = a | f (n, a) = f (n - 1, a + n); f (2, 0)").filter(
      ({ rule }) => rule === "call",
    );
    expect(calls.map(({ fields, text }) => [fields[0].text, text])).toEqual([
      ["f (2, 0, κ)", "f (2, 0)"],
      ["f (1, 2, κ)", "f (n - 1, a + n)"],
      ["f (0, 3, κ)", "f (n - 1, a + n)"],
    ]);
  });

  test("marks control events, and the part of the continuation that is captured", () => {
    const source = "1 + reset (fn () => (2 * shift (fn k => k 0) div 0) handle Div => abort 3)";
    const steps = stepsOf(source).filter(({ event }) => event);
    expect(steps.map(({ event }) => event)).toEqual(["capture", "resume", "raise", "escape"]);
    const outside = steps[0].stack.findIndex(({ kind }) => kind === "delimiter");
    expect(steps[0].stack[outside - 1].kind).toBe("handler");
    steps[0].stack.forEach(({ captured }, index) => expect(captured).toBe(index < outside));
  });
});
