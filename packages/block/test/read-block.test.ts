import { limits, positionAt } from "@concord/core";
import { describe, expect, test } from "vitest";
import { leastLevel, printBlock, readBlock } from "../src/index.ts";

function read(text) {
  const result = readBlock(text);
  expect(result.left).toBeUndefined();
  return result.right;
}

/** `line:column: message`, for a text that must be refused. */
function refusal(text) {
  const { span, message } = readBlock(text).left;
  const { line, column } = positionAt(text, span.start);
  return `${line}:${column}: ${message}`;
}

describe("a static error has its position", () => {
  test.each([
    ["x := 1", "1:1: unbound variable `x`"],
    ["var x := x; skip", "1:10: unbound variable `x`"],
    ["var x := 1; var x := 2; skip", "1:17: `x` is already in the header"],
    ["new var x := 1 in skip ni;\nprint x", "2:7: unbound variable `x`"],
    ["esc l", "1:5: unbound escape `l`"],
    ["p(:)", "1:1: unbound procedure `p`"],
    ["var x := 1; esc x", "1:17: `x` is a variable, not an escape"],
    ["var x := 1; new esc x = print x in skip ni", "1:31: `x` is an escape, not a variable"],
    ["new proc p(: p) = p(: 1) in skip ni", "1:19: `p` is a variable, not a procedure"],
    [
      "var x := 1;\nnew proc p(:) = print 1 + x in skip ni",
      "2:27: procedure `p` cannot use the global variable `x`",
    ],
    [
      "new proc p(a :) = new proc q(:) = a := 1 in skip ni in skip ni",
      "1:35: procedure `q` cannot use the global variable `a`",
    ],
    ["new proc p(a : a) = skip in skip ni", "1:16: `a` is already a parameter of `p`"],
    [
      "var x := 1; new proc p(a, b :) = skip in p(x, x :) ni",
      "1:47: `x` is already a var argument of this call",
    ],
    ["new proc p(a :) = skip in p(:) ni", "1:27: `p` takes 1 var argument, but is given 0"],
    ["new proc p(:) = skip in p(: 1) ni", "1:25: `p` takes 0 value arguments, but is given 1"],
  ])("%s", (text, expected) => expect(refusal(text)).toBe(expected));
});

describe("a syntax error has its position", () => {
  test.each([
    ["", "1:1: expected a statement, found the end of the input"],
    ["skip\nprint 1", "2:1: expected `;`, found `print`"],
    ["if true then skip od", "1:19: expected `fi`, found `od`"],
    ["var x := 1; x = 2", "1:15: expected `:=` or `(`, found `=`"],
    ["skip; var x := 1", "1:7: expected a statement, found `var`"],
    ["new var od := 1 in skip ni", "1:9: expected a name, found `od`"],
    ["new proc p(a) = skip in skip ni", "1:13: expected `:`, found `)`"],
    ["skip (* open", "1:6: this comment is never closed"],
    ["print case (1, 2) of (a, a) => a", "1:26: the variable `a` appears twice in one pattern"],
    ["print Primitive.add 1", "1:21: `Primitive.add` takes 2 operands, written as a tuple"],
    ["print toString 1", "1:7: a block expression has no function `toString`"],
    [
      "print Primitive.constructor 1",
      "1:7: a block expression has no function `Primitive.constructor`",
    ],
  ])("%s", (text, expected) => expect(refusal(text)).toBe(expected));

  test("two assignments with nothing between them", () => {
    expect(readBlock("var x := 1; x := 2\nx := 3").left.hint).toContain("`;` missing");
  });
});

test.each([
  ["fn x => x", "`fn`"],
  ["ref 1", "`ref`"],
  ["raise Match", "`raise`"],
  ["1 handle _ => 2", "`handle`"],
  ["let fun f x = x in 1 end", "a declaration other than `val`"],
  ["Int.toString", "`Int.toString` without an operand"],
])("an expression cannot be %s", (expression, named) => {
  expect(refusal(`print ${expression}`)).toContain(`cannot have ${named}`);
});

describe("the least level, and the jump that forces it", () => {
  test.each([
    ["none", "new esc l = skip in skip ni"],
    ["single", "new esc l = skip in while true do ESC l od ni"],
    ["single", "new esc l = ESC l in skip ni"],
    ["single", "new proc p(:) = new esc l = skip in ESC l ni in skip ni"],
    ["single", "new esc l = skip in new var x := 1 in new esc l = skip in ESC l ni ni ni"],
    ["multiple", "new esc l = skip in esc l; new esc m = skip in ESC l ni ni"],
    ["multiple", "new esc l = skip in new esc m = ESC l in skip ni ni"],
    ["block", "new esc l = skip in new var x := 1 in ESC l; esc l ni ni"],
    ["block", "new esc l = skip in new proc p(:) = skip in ESC l ni ni"],
    ["unrestricted", "new esc l = skip in new proc p(:) = ESC l in esc l ni ni"],
  ])("%s: %s", (expected, marked) => {
    const { level, jump } = leastLevel(read(marked.toLowerCase()));
    expect([level, jump?.span.start ?? -1]).toEqual([expected, marked.indexOf("ESC")]);
  });
});

describe("limits", () => {
  const nested = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);
  const forms = [
    (depth) => nested("if true then ", "skip", " fi", depth),
    (depth) => nested("while false do ", "skip", " od", depth),
    (depth) => nested("new esc l = skip in ", "esc l", " ni", depth),
    (depth) => nested("new proc p(:) = ", "p(:)", " in skip ni", depth),
    (depth) => `print ${nested("(1 + ", "1", ")", depth)}`,
    (depth) => `print ${nested("~ (", "1", ")", depth)}`,
    (depth) => `print case 1 of ${nested("SOME (", "x", ")", depth)} => x`,
    (depth) => `print case [] of [${"_, ".repeat(depth)}_] => 1`,
    (depth) => `var x := []; print ${"1 :: ".repeat(depth)}x`,
    (depth) => `print case 0 of ${"1 => 1 | ".repeat(depth)}_ => 2`,
  ].map((form) => [form(2), form]);

  test.each(forms)("%s may be deep, but not without bound", (_, form) => {
    expect(printBlock(read(form(150)))).not.toBe("");
    for (const depth of [limits.nesting + 1, 20 * limits.nesting]) {
      expect(refusal(form(depth))).toContain(`nested more than ${limits.nesting} levels deep`);
    }
  });
});
