// Each expected answer is worked out by the rules for tags, winds and bindings in docs/semantics.md.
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

const prelude = `exception E val a = newTag () val b = newTag () val p = newKey ()
  fun wind (enter, leave) body = dynamicWind (fn () => print enter) body (fn () => print leave)
  val round = wind ("(", ")") val square = wind ("[", "]")
  fun look () = bindingOf p 0;`;

const facts = [
  [
    "a capture passes other tags",
    "promptAt a (fn () => 1 + promptAt b (fn () => 10 * shiftAt a (fn k => k (k 1))))",
    "111",
  ],
  [
    "and takes their delimiters along",
    "promptAt a (fn () => 1 + promptAt b (fn () => (controlAt a (fn k => k 0); abortAt b (fn () => 5))))",
    "6",
  ],
  ["the old operators pass other tags", "prompt (fn () => 1 + promptAt a (fn () => abort 5))", "5"],
  [
    "shift0 removes a prompt0",
    "prompt0 (fn () => 1 + prompt0 (fn () => shift0 (fn _ => shift0 (fn _ => 5))))",
    "5",
  ],
  [
    "but not a prompt",
    "prompt0 (fn () => 1 + prompt (fn () => shift0 (fn _ => shift0 (fn _ => 5))))",
    "6",
  ],
  [
    "shift keeps a prompt0",
    "prompt0 (fn () => 1 + prompt0 (fn () => shift (fn _ => shift0 (fn _ => 5))))",
    "6",
  ],
  ["the program's delimiter stays", "shift0 (fn _ => control0 (fn _ => 5))", "5"],
  [
    "an abort handler runs outside its delimiter",
    "handleAt a (fn () => abortAt a 1) (fn n => (n, hasPrompt a))",
    "(1,false)",
  ],
  [
    "abort passes a thunk",
    "handleAt defaultTag (fn () => abort 1) (fn thunk => 1 + thunk ())",
    "2",
  ],
  [
    "a composable capture removes nothing",
    "promptAt a (fn () => 2 * composableAt a (fn k => k 3))",
    "12",
  ],
  ["a missing delimiter is wrong at once", "round (fn () => abortAt a (fn () => 1))", "wrong", "("],
  ["so is a throw to one", "throw (promptAt a (fn () => callccAt a (fn k => k))) 1", "wrong"],
  [
    "a computation runs in the resumed context",
    "(callcc (fn k => throwRaise k E handle E => 1)) handle E => 2",
    "2",
  ],
  ["a wind gives its body's value", "round (fn () => square (fn () => 1))", "1", "([])"],
  [
    "an exception leaves winds before its handler",
    'round (fn () => square (fn () => raise E)) handle E => print "!"',
    "()",
    "([])!",
  ],
  ["and when nothing handles it", "round (fn () => raise E)", "raise E", "()"],
  [
    "a throw leaves no wind that it shares",
    "square (fn () => callcc (fn k => round (fn () => throw k 1)))",
    "1",
    "[()]",
  ],
  [
    "a resumption enters winds from the outside",
    "reset (fn () => square (fn () => round (fn () => shift (fn k => k 1 + k 2))))",
    "3",
    "[()][()][()]",
  ],
  [
    "an after can cancel a jump",
    "prompt (fn () => 1 + callcc (fn k => dynamicWind ignore (fn () => abort 5) (fn () => throw k 1)))",
    "2",
  ],
  [
    "a jump goes on from wherever its after is resumed",
    "promptAt a (fn () => 1 + promptAt b (fn () => dynamicWind ignore (fn () => abortAt a (fn () => 5)) (fn () => controlAt b (fn k => 10 * promptAt a k))))",
    "51",
  ],
  [
    "thunks see the bindings around their wind",
    "withBinding p 1 (fn () => dynamicWind ignore (fn () => withBinding p 2 (fn () => abort 0)) (fn () => print (Int.toString (look ()))))",
    "0",
    "1",
  ],
  [
    "a look-up passes delimiters",
    "withBinding p 1 (fn () => reset (fn () => promptAt a look))",
    "1",
  ],
  [
    "a capture takes the bindings inside it",
    "reset (fn () => withBinding p 1 (fn () => (shift (fn k => (look (), withBinding p 2 k)); look ())))",
    "(0,1)",
  ],
  [
    "and not those outside",
    "withBinding p 1 (fn () => reset (fn () => (shift (fn k => withBinding p 2 k); look ())))",
    "2",
  ],
  [
    "exit passes delimiters and winds",
    "1 + reset (fn () => round (fn () => OS.Process.exit OS.Process.success))",
    "()",
    "(",
  ],
];

describe.each(engines)("$name", (engine) => {
  // `exit` is a primitive, but no translation may move it as it would another.
  test.each([
    "throw (X 1) (X 2)",
    "throw 0 (X 1)",
    "0 (X 1)",
    "(X 1) (X 2)",
    "0 := X 1",
    "(X 1, X 2)",
    "throwWith 0 (X 1)",
    "promptAt 0 (X 1)",
    "withBinding (X 1) (X 2) 0",
    "let val _ = X 1 in X 2 end",
  ])("%s exits with 1", (source) => {
    expect(engine.run(programOf(source.replaceAll("X", "OS.Process.exit"))).exitStatus).toBe(1);
  });

  test.each(facts.map(([fact, source, ending, output = ""]) => ({ fact, source, ending, output })))(
    "$fact",
    ({ source, ending, output }) => {
      expect(endingOf(engine, prelude + source)).toBe(ending);
      expect(engine.run(programOf(prelude + source)).output).toBe(output);
    },
  );
});

test("an engine that names no features is never given a new operator", () => {
  const engine = coreRunner({ name: "old", run: () => ({ status: "value", value: 1 }) });
  expect(endingOf(engine, "shift (fn k => 1)")).toBe("1");
  expect(endingOf(engine, "fn () => shift0 (fn k => 1)")).toBe("unsupported");
});
