import { expect, test } from "vitest";
import { concord, folderWith } from "./concord.ts";

function equiv(...args) {
  const { status, json } = concord(["equiv", "--json", ...args]);
  return { status, ...json()[0] };
}

const counter = "fn f => let val x = ref 0 in f (); x := !x + 1; !x end";

test.each([
  ["order of evaluation", "f () + g ()", "g () + f ()"],
  ["the two captures", "control f", "shift f"],
  ["a delimiter", "reset (fn () => f ())", "f ()"],
  ["what a capture removes", "shift f", "shift0 f"],
  ["the two captures at a tag", "controlAt t f", "shiftAt t f"],
  ["the two delimiters at a tag", "promptAt t f", "prompt0At t f"],
  ["a wind", "dynamicWind b f a", "(b (); let val v = f () in a (); v end)"],
  ["where an operand runs", "throwWith k f", "throw k (f ())"],
  ["a binding", "withBinding p v f", "f ()"],
  ["map fusion", "map f (map g xs)", "map (f o g) xs"],
  [
    "answers that are not integers",
    "fn () => shift (fn k => true)",
    "fn () => shift (fn k => false)",
  ],
  ["a local counter, by re-entry", counter, "fn f => (f (); 1)"],
])("observes %s, in a context that replays", (_what, a, b) => {
  const { status, verdict, typed, variables, context } = equiv(a, b);
  expect({ status, verdict, typed }).toEqual({ status: 1, verdict: "different", typed: true });
  expect(context.length).toBeLessThan(200);

  const answers = [a, b].map((term) => {
    const closed = `(${variables.map((name) => `fn ${name} => `).join("")}${term})`;
    const [{ status, value, output }] = concord([
      "run",
      "--json",
      "-e",
      context.replaceAll("HOLE", closed),
    ]).json();
    return { status, value, output };
  });
  expect(answers[0]).not.toEqual(answers[1]);
});

test.each([
  ["η on a value", "fn x => f x", "f"],
  ["Kameyama and Hasegawa's reset-value", "reset (fn () => x)", "x"],
  [
    "a local counter, with no way to re-enter",
    counter,
    "fn f => (f (); 1)",
    "--features",
    "refs,exceptions",
  ],
])("finds nothing against %s", (_law, ...args) => {
  expect(equiv("--count", "1500", ...args)).toMatchObject({
    status: 0,
    verdict: "not-distinguished",
    contexts: 1500,
  });
});

test("says that finding nothing is no proof", () => {
  const cwd = folderWith({ "a.sml": "fun twice x = x + x; twice", "b.sml": "fn x => 2 * x" });
  expect(concord(["equiv", "--count", "200", "a.sml", "b.sml"], { cwd }).stdout).toMatch(
    /200 contexts.*not a proof/,
  );
});

test("running out of fuel decides nothing", () => {
  const endless = "fun loop () = loop (); loop ()";
  expect(equiv("--count", "5", endless, "0")).toMatchObject({ status: 3, context: "HOLE" });
  expect(equiv("--count", "1", endless, endless)).toMatchObject({ status: 3, unfinished: 1 });
});

test("places a fault in the text as it was given", () => {
  expect(equiv("x + List.nope", "x")).toMatchObject({ status: 2, error: { line: 1, column: 5 } });
});
