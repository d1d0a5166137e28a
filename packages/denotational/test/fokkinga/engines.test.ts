import { admits, blockLevels, leastLevel, readBlock } from "@concord/block";
import { execute } from "@concord/core";
import { describe, expect, test } from "vitest";
import { recordedCases } from "../../../../cases/index.js";
import { escapeEngines } from "../../src/index.ts";

const named = (name) => escapeEngines.find((engine) => engine.name === name);
const [escape, printed] = [named("escape"), named("escape-printed")];
const definitions = escapeEngines.filter((engine) => engine !== printed);

function read(text) {
  const result = readBlock(text);
  expect(result.left).toBeUndefined();
  return result.right;
}

const run = (engine, text, options) => execute(engine, read(text), options);

const recorded = recordedCases(".blk").map((each) => ({ ...each, program: read(each.source) }));

// Its `while x < 5` only ever lowers `x`. It ended under gcc because the integers wrapped round,
// which block/c.test.ts in the harness confirms.
const endless = recorded.find(({ name }) => name === "block-unrestricted-0.blk");
const cases = recorded.filter((each) => each !== endless);

test("the case that was recorded with an overflow does not end on exact integers", () => {
  expect(execute(escape, endless.program, { fuel: 10_000 })).toMatchObject({
    status: "out-of-fuel",
    output: "9\n~1\n",
  });
});

test.each(definitions)(
  "$name gives gcc's output on every recorded case that it admits",
  (engine) => {
    const levels = new Set();
    for (const { name, program, output } of cases) {
      const { level, jump } = leastLevel(program);
      levels.add(level);
      expect(execute(engine, program, { fuel: 100_000 }), name).toMatchObject(
        admits(engine.level, level)
          ? { status: "value", output }
          : { status: "unsupported", span: jump.span },
      );
    }
    expect(levels).toEqual(new Set(blockLevels));
  },
);

describe("with the static check off, a definition cannot make a stronger jump", () => {
  const jumps = [
    ["single", "esc l"],
    ["multiple", "new esc m = skip in esc l ni"],
    ["multiple", "new esc m = esc l in esc m ni"],
    ["block", "new var x := 1 in esc l ni"],
    ["block", "new proc p(:) = skip in esc l ni"],
    ["unrestricted", "new proc p(:) = esc l in p(:) ni"],
  ];
  test.each(jumps)("%s: %s", (level, jump) => {
    const program = read(`new esc l = print "jumped" in ${jump}; print "fell through" ni`);
    for (const engine of definitions) {
      expect(execute({ run: engine.runUnchecked }, program), engine.name).toMatchObject(
        admits(engine.level, level)
          ? { status: "value", output: "jumped" }
          : { status: "wrong", output: "" },
      );
    }
  });
});

describe("section 8", () => {
  const shadowing = `var x := 1;
    new esc l = print 0 in new proc p(:) = esc l in new var x := 9 in p(:) ni ni ni;
    print x`;

  test("as printed, it loses the caller's variables", () => {
    expect(run(printed, shadowing)).toMatchObject({ status: "wrong", output: "0\n" });
  });

  test("repaired, it restores what the blocks on the way had shadowed", () => {
    expect(run(escape, shadowing)).toMatchObject({ value: "{x=1}", output: "0\n1\n" });
  });

  test("repaired, a procedure jumps to the escape of its declaration, not of its caller", () => {
    const text = `new esc l = print 1 in
      new proc p(:) = esc l in new esc l = print 2 in p(:) ni ni
    ni`;
    expect(run(escape, text).output).toBe("1\n");
  });

  test("repaired, it tells apart the escapes of two activations of one procedure", () => {
    const text = `new proc p(: n) =
      new esc l = print n in
        new proc q(:) = esc l in if n > 0 then p(: n - 1) fi; q(:); print "no" ni
      ni
    in p(: 2) ni`;
    expect(run(escape, text).output).toBe("0\n1\n2\n");
  });
});

describe("length and depth need no host stack", () => {
  const million = 1_000_000;
  const recursion = (depth, base) => `new proc down(total : n) =
      if n = 0 then ${base} else total := total + 1; down(total : n - 1); total := total + 1 fi
    in down(x : ${depth}) ni`;

  // Sections 6 and 7 have the clauses of section 5 for loops and calls.
  test.each(["escape-none", "escape-single", "escape"])("%s loops and recurses", (name) => {
    const loop = "var x := 0; while x < 50000 do x := x + 1 od";
    expect(run(named(name), loop).value).toBe("{x=50000}");
    expect(run(named(name), `var x := 0; ${recursion(50_000, "skip")}`).value).toBe("{x=100000}");
  });

  test("an escape leaves 200,000 calls, and each writes back its var parameter", () => {
    const text = `var x := 0; new esc l = skip in ${recursion(200_000, "esc l")} ni`;
    expect(run(escape, text).value).toBe("{x=200000}");
  });

  test("an escape jumps to itself a million times", () => {
    const text = `var x := 0; new esc l = if x < ${million} then x := x + 1; esc l fi in esc l ni`;
    expect(run(named("escape-single"), text).value).toBe(`{x=${million}}`);
  });
});

describe("a trace", () => {
  const text = "var x := 1; new esc l = print x in new var y := 2 in esc l ni ni";
  function trace(engine, source) {
    const steps = [];
    const observe = ({ rule, event, span, view }) => {
      const fields = Object.fromEntries(view().fields.map(({ name, text }) => [name, text]));
      steps.push({ rule, event, source: source.slice(span.start, span.end), ...fields });
    };
    expect(run(engine, source, { observe }).steps).toBe(steps.length);
    return steps;
  }

  test("has each clause, with its source and exactly the visible variables", () => {
    expect(trace(escape, text)).toMatchObject([
      { rule: "esc-block", event: undefined, state: "{x = 1}" },
      { rule: "var-block", source: "new var y := 2 in esc l ni", state: "{x = 1}" },
      { rule: "escape", event: "escape", source: "esc l", state: "{x = 1, y = 2}" },
      { rule: "print", event: undefined, source: "print x", state: "{x = 1}" },
    ]);
  });

  test("shows a procedure its parameters alone", () => {
    const steps = trace(escape, "var x := 1; new proc p(a : b) = skip in p(x : 2) ni");
    expect(steps.at(-1).state).toBe("{a = 1, b = 2}");
  });

  test.each([
    ["escape-none", "= (Ms stmnt newe news)[id ← s id]"],
    ["escape-multiple", "= c (Ms stmnt nullc newe news)[id ← s id]"],
    ["escape-block", "= Ms stmnt (rest id s c) newe news"],
  ])("shows the equation that %s has for a var block", (name, equation) => {
    expect(trace(named(name), "new var y := 2 in skip ni")[0].equation).toContain(equation);
  });
});

test("going wrong points at the statement", () => {
  const text = "var x := 1; print x; x := x div 0";
  const span = { start: text.indexOf("x := x"), end: text.length };
  expect(run(escape, text)).toMatchObject({ status: "wrong", output: "1\n", span });
});
