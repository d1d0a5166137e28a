// What each translation makes of a term, against the machine's answer for the term itself.
import { machine } from "@concord/abstract-machine";
import {
  coreToBlock,
  coreToJumpFreeBlock,
  decodeAnswer,
  printBlock,
  readBlock,
} from "@concord/block";
import { core, execute } from "@concord/core";
import { cps, cpsPrinted, cpsTransform } from "@concord/cps";
import { escapeEngines } from "@concord/denotational";
import { printSml } from "@concord/emit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { typedTerms, untypedTerms } from "../src/generators/index.ts";
import { programOf } from "./running.ts";

const escape = escapeEngines.find(({ name }) => name === "escape");

const onEscape = (name, convert) => ({
  name,
  run: (term, host) => decodeAnswer(escape.run(convert(coreToBlock(term)), host)),
});

const inBlock = onEscape("coreToBlock", (block) => block);
const jumpFree = {
  name: "coreToJumpFreeBlock",
  run: (term, host) => decodeAnswer(escapeEngines[0].run(coreToJumpFreeBlock(term), host)),
};
const readBack = onEscape("coreToBlock, printed and read", (block) => {
  const read = readBlock(printBlock(block));
  expect(read.left).toBeUndefined();
  return read.right;
});

function answer(engine, term, options = {}) {
  const { status, value, output } = execute(engine, term, options);
  return { status, value, output };
}

const termOf = (source) => programOf(source).term;

test.each([cps, cpsPrinted, inBlock, jumpFree, readBack])(
  "$name agrees with the machine",
  (engine) => {
    const agrees = fc.property(fc.oneof(typedTerms(), untypedTerms()), (term) => {
      const expected = answer(machine, term, { fuel: 2000 });
      fc.pre(expected.status !== "out-of-fuel");
      expect(answer(engine, term, { fuel: 500_000 })).toEqual(expected);
    });
    fc.assert(agrees, { seed: 1, numRuns: engine === readBack ? 100 : 500 });
  },
);

test("the printed transform reads back as SML, and returns the program's value", () => {
  const term = termOf(
    "(1 + prompt (fn () => 2 * control (fn k => k (k 7)))) div 1 handle Div => 0",
  );
  expect(answer(machine, termOf(printSml(cpsTransform(term)))).value).toBe("Returned 29");
});

const times = (count, text, separator = " ") =>
  Array.from({ length: count }, (_, index) => text(index)).join(separator);

describe.each([cps, cpsPrinted, inBlock, jumpFree])("$name", (engine) => {
  const valueOf = (source) => answer(engine, termOf(source)).value;

  test("tells continuations from functions", () => {
    expect(valueOf("(callcc (fn k => k), shift (fn k => k 1), fn x => x)")).toBe("(cont,1,fn)");
    expect(answer(engine, termOf("callcc (fn k => k 1)")).status).toBe("wrong");
    expect(answer(engine, termOf("throw (fn x => x) 1")).status).toBe("wrong");
  });

  test("gives each entry into a declaration its own bindings", () => {
    const source = `val saved = ref NONE val seen = ref []
      val x = callcc (fn k => (saved := SOME k; 1))
      val _ = seen := (fn () => x) :: !seen;
      if x < 3 then throw (valOf (!saved)) (x + 1) else map (fn f => f ()) (!seen)`;
    expect(valueOf(source)).toBe("[3,2,1]");
  });

  test("re-enters the middle of a long run of declarations", () => {
    const counted = (from) => times(300, (i) => `val x${from + i + 1} = id (x${from + i} + 1)`);
    const source = `fun id x = x val saved = ref NONE val x0 = callcc (fn k => 0) ${counted(0)}
      val x300 = callcc (fn k => (saved := SOME k; x300)) ${counted(300)};
      if x600 < 1000 then throw (valOf (!saved)) 1000 else (x1, x299, x301, x600)`;
    expect(valueOf(source)).toBe("(1,299,1001,1300)");
  });

  test("computes the elements of a long list in order", () => {
    const source = `val n = ref 0 fun next () = callcc (fn k => (n := !n + 1; !n));
      [${times(500, () => "next ()", ", ")}]`;
    expect(valueOf(source)).toBe(`[${times(500, (i) => i + 1, ",")}]`);
  });
});

describe.each([cps, cpsPrinted, readBack])("$name, on a term nested 1,000 deep", (engine) => {
  const [one, x, yes] = [core.constant(1), core.variable("x"), core.constant(true)];
  const called = (term) => core.apply(core.variable("f"), term);

  test.each([
    ["operands", (inner) => core.primitive("multiply", [called(one), inner])],
    ["calls", called],
    ["conditionals", (inner) => core.ifThenElse(yes, inner, x)],
    ["tests", (inner) => core.caseOf(inner, [], one)],
    ["declarations", (inner) => core.letIn([core.val("x", inner)], x)],
    ["functions", (inner) => core.letIn([core.val("g", core.lambda("y", inner))], one)],
    ["handlers", (inner) => core.handle(core.unary("raise", one), "x", inner)],
    ["delimiters", (inner) => core.unary("prompt", inner)],
  ])("in %s", (name, wrap) => {
    let term = one;
    for (let depth = 0; depth < 1000; depth += name === "functions" ? 2 : 1) term = wrap(term);
    const declarations = [core.val("f", core.lambda("x", core.letcc("k", x))), core.val("x", one)];
    expect(execute(engine, core.letIn(declarations, term))).toMatchObject({ value: "1" });
  });
});

test("a trace of escape points into the source of the term", () => {
  const source = "fun double n = n * 2; 1 + double 3";
  const places = new Set();
  const observe = ({ span }) => span && places.add(source.slice(span.start, span.end));
  execute(inBlock, termOf(source), { observe });
  expect([...places]).toEqual(expect.arrayContaining(["double 3", "n * 2", "1 + double 3"]));
});

test.each([inBlock, jumpFree])("a trace of $name has the term's control events", (engine) => {
  const source = `reset (fn () => (2 * shift (fn k => k 0) div 0) handle Div => abort 3)
    + callcc (fn k => throw k 1)`;
  const events = [];
  execute(engine, termOf(source), { observe: ({ event }) => event && events.push(event) });
  expect(events).toEqual(["capture", "resume", "raise", "escape", "capture", "resume"]);
});
