// Concord reads each target but C and Guile's, so these need no other implementation.
import { allFeatures, basicFeatures } from "@concord/core";
import { expectedOutput, printStandalone, standalone, standaloneText } from "@concord/emit";
import { describe, expect, test } from "vitest";
import { programOf } from "../running.ts";
import { examplesIn, generated, machine } from "./programs.ts";

const outputOf = (text, language) => machine.run(programOf(text, language)).output;

describe.each(["sml", "scheme", "racket"])("a standalone program in %s", (target) => {
  test("prints the output and the ending of a generated one", () => {
    // Concord does not read Racket's marks, nor `call-in-continuation`. Racket itself runs those.
    const features = target === "racket" ? [...basicFeatures, "shift0", "wind"] : allFeatures;
    let compared = 0;
    for (const program of [...generated("typed", 25, features), ...generated("block", 3)]) {
      const expected = expectedOutput(machine.run(program, { fuel: 10_000 }), target);
      const printed = standalone(program.term ?? program.block, target).right;
      if (!printed || !expected) continue;
      expect(outputOf(standaloneText(printed), target), printed.expression).toBe(expected);
      compared++;
    }
    expect(compared).toBeGreaterThan(20);
  });

  test.each([
    ['val x = 1 val () = print "a"', "a"],
    ['print "a"', "a"],
    ['(print "a"; SOME (1, "b"))', 'a\n=> SOME (1,"b")\n'],
    ["exception E; raise E", "\nuncaught exception E\n"],
    ["1 + reset (fn () => OS.Process.exit 0)", ""],
    [
      'dynamicWind ignore (fn () => OS.Process.exit ~1 handle _ => 1) (fn () => print "after")',
      "\nexit with status 255\n",
    ],
    ['dynamicWind ignore (fn () => raise Div) (fn () => print "a")', "a\nuncaught exception Div\n"],
    ["Vector.sub (Vector.fromList [4, 5], 1)", "\n=> 5\n"],
  ])("ends `%s` as %j", (text, output) => {
    expect(outputOf(printStandalone(programOf(text).term, target).right, target)).toBe(output);
  });
});

test.each(["sml", "scheme", "racket"])(
  "the examples in %s print the same in Scheme",
  (language) => {
    const examples = examplesIn(language).slice(0, 3);
    expect(examples).toHaveLength(3);
    for (const { name, term, output } of examples) {
      expect(outputOf(printStandalone(term, "scheme").right, "scheme"), name).toBe(output);
    }
  },
);

test("`listOfTuple` takes the fields of any data in Scheme, as it does in the core", () => {
  const { term } = programOf("map Primitive.listOfTuple [[], [1], (2, 3)]");
  const text = printStandalone(term, "scheme").right;
  expect(outputOf(text, "scheme")).toBe("\n=> [[],[1,[]],[2,3]]\n");
});

test("portable Scheme fixes the order of operands, and Racket's own order is enough", () => {
  const { term } = programOf("fn f => f 1 + f 2");
  expect(standalone(term, "scheme").right.expression).toBe(
    "(lambda (f) (let ((t (f 1))) (+ t (f 2))))",
  );
  expect(standalone(term, "racket").right.expression).toBe("(lambda (f) (+ (f 1) (f 2)))");
});

test.each([
  ["sml", "sml", "fn x => x x", "SML cannot express a value whose type contains itself"],
  ["sml", "sml", 'size "é"', "SML cannot express characters beyond ASCII"],
  ["sml", "racket", "(car 'a)", "SML cannot express"],
  ["scheme", "sml", "Primitive.closure (1, 2)", "Scheme cannot express the primitive `closure`"],
  [
    "guile",
    "sml",
    "reset (fn () => dynamicWind ignore (fn () => callcc (fn k => 1)) ignore)",
    "its `call/cc` is not delimited",
  ],
  ["c", "sml", "1 + 2", "only block programs print as C"],
])("%s refuses the %s program `%s` by name", (target, language, text, message) => {
  expect(printStandalone(programOf(text, language).term, target).left.message).toContain(message);
});
