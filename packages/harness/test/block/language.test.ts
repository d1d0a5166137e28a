import { machine } from "@concord/abstract-machine";
import { blockToCore, printBlock, readBlock } from "@concord/block";
import {
  Char,
  constructorTag,
  core,
  Data,
  execute,
  listOf,
  primitives,
  recordTag,
  showValue,
} from "@concord/core";
import { escapeEngines } from "@concord/denotational";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blockPrograms } from "../../src/generators/index.ts";

const escape = escapeEngines.find(({ name }) => name === "escape");

function read(text) {
  const result = readBlock(text);
  expect(result.left, text).toBeUndefined();
  return result.right;
}

/** The answer on `escape`, which the translation to the core must give too. */
function answerOf(program) {
  const { status, value, output } = execute(escape, program);
  const translated = execute(machine, blockToCore(program));
  expect([translated.status, translated.value, translated.output]).toEqual([status, value, output]);
  return { status, value, output };
}

const holding = (value) => ({
  header: [{ kind: "var", id: { name: "v" }, value }],
  body: { kind: "skip" },
});

test.each([
  ["1 + 2 * 3 - ~7 div 2", "11"],
  ["~7 mod 2 :: [Int.rem (~7, 2), abs ~3]", "[1,~1,3]"],
  ["4294967296 * 4294967296", "18446744073709551616"],
  ['let val size = "ab" ^ str #"c" in size size end', "3"],
  ["false andalso 1 div 0 = 0 orelse not false", "true"],
  ["(#b {b = 1, a = 2}, #2 (3, 4), {print = 1, new = 2})", "(1,4,{new=2,print=1})"],
  ["(hd [1, 2], tl [1, 2], null [], (1 : int))", "(1,[2],true,1)"],
  ["let val a = 1 val a = 2 and b = a in (a, b) end", "(2,1)"],
  ["let val (a, {b, ...}) = (1, {b = 2, c = 3}) val c :: _ = [a + b] in c end", "3"],
  ["case [SOME 1, NONE] of [] => 0 | [SOME 0, _] => 1 | SOME n :: NONE :: _ => n + 10", "11"],
  ["case ((1, 2), (3, 4)) of (p as (a, _), (_, d)) => (p, a, d)", "((1,2),1,4)"],
  ['case (true, "b") of (false, _) => 0 | (_, "a") => 1 | other => #2 other', '"b"'],
  ["let val x = 1 in case SOME 2 of Data.A x => x | SOME y => x + y end", "3"],
  ["case Data2.Pair (1, Data.Leaf) of Data.Leaf => 0 | Data2.Pair (_, x) => x", "Leaf"],
])("%s is %s, as in SML", (expression, value) => {
  const program = read(`var v := ${expression}; skip`);
  expect(answerOf(program).value).toBe(`{v=${value}}`);
  expect(answerOf(read(printBlock(program))).value).toBe(`{v=${value}}`);
});

test("a rule of another shape is passed over, and selects nothing", () => {
  const rules = "({a = x, ...}, 1) => x | (_, _, _) => 1 | SOME _ => 2 | _ => 3";
  expect(answerOf(read(`var v := case (5, 2) of ${rules}; skip`)).value).toBe("{v=3}");
});

test.each(["case 1 of 2 => 0", "hd []", "let val SOME x = NONE in 1 end", "1 mod 0", "1 + true"])(
  "%s goes wrong",
  (expression) => {
    const program = read(`print ${expression}`);
    expect(answerOf(program).status).toBe("wrong");
    expect(answerOf(read(printBlock(program))).status).toBe("wrong");
  },
);

test("the translation's own names capture none of the program's", () => {
  const text = `var loop := 0; var on_l := 5;
    new proc p(actuals : n) = actuals := actuals + n in
      new esc l = print on_l in while true do p(loop : 2); if loop > 3 then esc l fi od ni
    ni`;
  expect(answerOf(read(text))).toEqual({
    status: "value",
    value: "{loop=4,on_l=5}",
    output: "5\n",
  });
});

test("10,000 statements and 10,000 variables are ordinary", () => {
  const indices = Array.from({ length: 10_000 }, (_, index) => index);
  const header = indices.map((index) => `var x${index} := ${index};`).join("\n");
  const body = indices.map((index) => `x0 := x0 + x${index};`).join("\n");
  const program = read(printBlock(read(`${header}\n${body}\nprint x0`)));
  expect(answerOf(program).output).toBe(`${(9999 * 10_000) / 2}\n`);
});

describe("print, then read", () => {
  const withoutSpans = (program) =>
    JSON.stringify(program, (key, value) => (key === "span" ? undefined : value));

  test("is the identity on generated programs", () => {
    const identity = fc.property(blockPrograms(), (program) => {
      expect(JSON.parse(withoutSpans(read(printBlock(program))))).toEqual(
        JSON.parse(withoutSpans(program)),
      );
    });
    fc.assert(identity, { seed: 1, numRuns: 150 });
  });

  test("keeps every primitive", () => {
    for (const primitive of Object.values(primitives)) {
      const operands = Array.from({ length: primitive.arity }, (_, index) => core.constant(index));
      const { value } = read(printBlock(holding(core.operation(primitive, operands)))).header[0];
      expect(value.operator, primitive.name).toBe(primitive);
      expect(value.operands).toMatchObject(operands.map(({ value }) => ({ value })));
    }
  });

  test("keeps every constant", () => {
    const text = fc.string({ unit: "binary", maxLength: 4 });
    const names = fc.oneof(
      text,
      fc.constantFrom("nil", "SOME", "true", "print", "if", "X'a", "::"),
    );
    const labels = fc.constantFrom("1", "2", "a", "b'", "new", "var", "print");
    const { value: values } = fc.letrec((tie) => ({
      fields: fc.array(tie("value"), { maxLength: 3 }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.integer(),
        fc.constantFrom(true, false, 2n ** 80n, -(2n ** 80n)),
        text,
        fc.constantFrom(0, 34, 92, 200, 0x1f600).map(Char.of),
        tie("fields").map((fields) => listOf(fields)),
        fc
          .tuple(names, tie("fields"))
          .map(([name, fields]) => new Data(constructorTag(name, fields.length), fields)),
        fc
          .tuple(fc.uniqueArray(labels, { maxLength: 3 }), tie("value"))
          .map(([row, field]) => new Data(recordTag(row), Array(row.length).fill(field))),
      ),
    }));
    const tagsOf = (value) =>
      value instanceof Data ? [value.tag, ...value.fields.flatMap(tagsOf)] : [];
    const kept = fc.property(values, (value) => {
      const program = read(printBlock(holding(core.constant(value))));
      const [back] = escape.run(program, { step() {} }).value.fields;
      expect(showValue(back)).toBe(showValue(value));
      expect(tagsOf(back)).toEqual(tagsOf(value));
    });
    fc.assert(kept, { seed: 1, numRuns: 300 });
  });

  test("renames what it cannot spell, and keeps those names apart", () => {
    const names = ["a b", "a_b", "od", "NONE", "+", "x"];
    const bindings = names.map((name, index) => core.val(name, core.constant(index)));
    const term = core.letIn(bindings, core.list(names.map((name) => core.variable(name))));
    expect(answerOf(read(printBlock(holding(term)))).value).toBe("{v=[0,1,2,3,4,5]}");
  });
});

test("damaged text is refused at a position in it, or else runs", () => {
  const pieces = fc.constantFrom(
    ...["", ";", ":", "(", ")", "(*", '"', "#", "{", ",", "\0", "“", "=", ":=", "1.5", "'a"],
    ...["ni", "new", "esc", "fi", "case", "let", "fn", "op", "x", "Data2.P", "hd", "::"].map(
      (word) => ` ${word} `,
    ),
  );
  const outcomes = new Set();
  const survives = fc.property(
    blockPrograms(),
    fc.nat(),
    fc.nat(8),
    pieces,
    (program, at, cut, piece) => {
      const whole = printBlock(program);
      const start = at % whole.length;
      const text = whole.slice(0, start) + piece + whole.slice(start + cut);
      const { left, right } = readBlock(text);
      outcomes.add(left ? "refused" : "read");
      if (right) return execute(escape, right, { fuel: 1000 }).status !== "crash";
      return (
        left.span.start >= 0 && left.span.start <= left.span.end && left.span.end <= text.length
      );
    },
  );
  fc.assert(survives, { seed: 1, numRuns: 500 });
  expect(outcomes.size).toBe(2);
});
