// What is particular to compiling tags, winds and bindings. Their meaning is tested on all engines.
import { execute } from "@concord/core";
import { describe, expect, test } from "vitest";
import { cps } from "../src/index.ts";
import { directProcedures } from "../src/javascript/direct-style.ts";
import { normalise } from "../src/normal-form/normalise.ts";
import { endingOf, sml } from "./programs.ts";

const program = (source) => sml(`val t = newTag () val p = newKey () fun skip () = (); ${source}`);
const run = (source) => endingOf(cps, program(source));

test("a literal body or receiver is not made into a function", () => {
  const { procedures } = normalise(
    sml(`promptAt defaultTag (fn () => prompt0At (newTag ()) (fn () => withBinding (newKey ()) 1 (fn () =>
         shiftAt defaultTag (fn a => callccAt defaultTag (fn b => composableAt defaultTag (fn c => 0))))))`),
  );
  expect(procedures).toEqual([]);
});

test("operands are evaluated in order, around a literal body or not", () => {
  const source = `fun say s x = (print s; x);
    dynamicWind (say "a" (fn () => print "[")) (say "b" skip) (say "c" (fn () => print "]"));
    handleAt (say "d" t) (fn () => print "!") (say "e" (fn f => f ()))`;
  expect(execute(cps, program(source)).output).toBe("abc[]de!");
});

describe("a look-up in direct style", () => {
  const source = `fun f 0 = (if hasPrompt t then bindingOf p 0 else ~1) | f n = 1 + f (n - 1);
    (promptAt t (fn () => withBinding p 5 (fn () => f 2000) + f 2000), f 2000)`;

  test("is allowed", () => {
    const direct = directProcedures(normalise(program(source)).procedures);
    expect([...direct].map(({ variable }) => variable.name)).toContain("f");
  });

  test("sees its context from past the host's stack", () => {
    expect(run(source)).toBe("(4005,1999)");
  });
});

test("a top-level declaration that is re-entered through a tagged operator keeps each value", () => {
  const source = `val saved = ref NONE val seen = ref []
    val x = callccAt defaultTag (fn k => (saved := SOME k; 1));
    seen := (fn () => x) :: !seen;
    if x = 1 then throwWith (valOf (!saved)) (fn () => 2) else map (fn f => f ()) (!seen)`;
  expect(run(source)).toBe("[2,1]");
});

describe("20,000 winds take no stack, and linear work", () => {
  // `id` is made by the runtime, so no generated code runs between one wind and the next.
  const nest = (innermost) => `val id = prompt (fn () => control (fn k => k)) exception E
    fun nest 0 = ${innermost} | nest n = dynamicWind id (fn () => nest (n - 1)) id;`;

  test.each([
    ["return", `${nest("1")} nest 20000`],
    ["raise", `${nest("raise E")} nest 20000 handle E => 1`],
    ["abort", `${nest("abortAt t (fn () => 1)")} promptAt t (fn () => nest 20000)`],
    ["re-enter", `${nest("shift0At t (fn k => k 1)")} prompt0At t (fn () => nest 20000)`],
    [
      "throw",
      `val r = ref NONE ${nest("throw (valOf (!r)) 1")} callcc (fn k => (r := SOME k; nest 20000))`,
    ],
  ])("to %s", (_name, source) => {
    expect(endingOf(cps, program(source), { fuel: 30 * 20000 })).toBe("1");
  });
});

test.each([
  'fun f 0 = print "" | f n = prompt0At t (fn () => shift0At t (fn _ => f (n - 1))); f',
  'fun f 0 = print "" | f n = (shift0At t (fn k => k ()); f (n - 1)); fn n => prompt0At t (fn () => f n)',
  'fun f 0 = print "" | f n = (controlAt t (fn k => k ()); f (n - 1)); fn n => promptAt t (fn () => f n)',
  'fun f 0 = print "" | f n = handleAt t (fn () => abortAt t (n - 1)) f; f',
  'fun f 0 = print "" | f n = promptAt t (fn () => f (n - 1)); f',
  'fun f 0 = print "" | f n = withBinding p n (fn () => f (n - 1)); f',
])("the continuation does not grow in %s", (source) => {
  function depthAfter(turns) {
    let depth;
    const observe = ({ view }) => (depth = Math.max(depth ?? 0, view().stack.length));
    expect(execute(cps, program(`${source}; it ${turns}`), { observe }).status).toBe("value");
    return depth;
  }
  expect(depthAfter(12)).toBe(depthAfter(3));
});

test.each([
  "fun f () = abortAt t f; promptAt t f",
  "fun f () = dynamicWind skip (fn () => abortAt t skip) f; promptAt t f",
  "val r = ref NONE; callccAt defaultTag (fn k => r := SOME k); throwWith (valOf (!r)) skip",
  "fun f n = f (bindingOf p n); f 0",
  // Each turn doubles the number of delimiters.
  `val u = newTag ()
   fun twice k = promptAt t (fn () => k (fn () => k (fn () => controlAt t (fn k => k) ())))
   fun f k = f (twice k);
   f (promptAt t (fn () => promptAt u (fn () => 1 + controlAt t (fn k => k) ())))`,
])("fuel ends %s, traced or not", (source) => {
  for (const observe of [undefined, () => {}]) {
    expect(execute(cps, program(source), { fuel: 3000, observe }).status).toBe("out-of-fuel");
  }
});

test.each([
  ["1 + shiftAt t (fn k => 0)", "shiftAt t (fn k => 0)"],
  ["1 + promptAt 2 skip", "promptAt 2 skip"],
  ["dynamicWind skip (fn () => hasPrompt t) 3", "dynamicWind skip (fn () => hasPrompt t) 3"],
])("%s goes wrong at the operator", (text, operator) => {
  const source = `val t = newTag () fun skip () = (); ${text}`;
  const { span } = execute(cps, sml(source));
  expect(source.slice(span.start, span.end)).toBe(operator);
});

test("a trace shows the operators, and marks what is captured up to the tag", () => {
  const steps = [];
  const observe = ({ rule, event, view }) => steps.push({ rule, event, ...view() });
  const source = `prompt0At t (fn () => withBinding p 5 (fn () =>
    dynamicWind skip (fn () => reset (fn () => shift0At t (fn k => k 1))) skip))`;
  expect(execute(cps, program(source), { observe }).steps).toBe(steps.length);

  const shown = steps.filter(({ rule, event }) => event || ["before", "after"].includes(rule));
  expect(shown.map(({ rule, event }) => event ?? rule)).toEqual([
    "capture",
    "after",
    "resume",
    "before",
    "after",
  ]);
  expect(shown[0].fields[0].text).toBe("k = shift0At (tag1, κ)");
  expect(shown[0].stack).toEqual([
    { kind: "delimiter", text: "prompt", captured: true },
    { kind: "wind", text: "wind", captured: true },
    { kind: "binding", text: "binding key2 = 5", captured: true },
    { kind: "delimiter", text: "prompt0At tag1", captured: false },
    { kind: "delimiter", text: "prompt", captured: false },
  ]);
});
