import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { blockLevels, readBlock } from "@concord/block";
import { execute } from "@concord/core";
import { escapeEngines } from "@concord/denotational";
import { beyondTarget, printBatch, printStandalone, standalone } from "@concord/emit";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { recordedCases } from "../../../../cases/index.js";
import { blockPrograms } from "../../src/generators/index.ts";

const escape = escapeEngines.find(({ name }) => name === "escape");
const read = (text) => readBlock(text).right;

test.each([
  ["print (1, 2)", "a tuple or record", "(1, 2)"],
  ["print [1]", "a list", "[1]"],
  ["print SOME 1", "the constructor SOME", "SOME 1"],
  ['print #"a"', 'the value #"a"', '#"a"'],
  ['print size "a"', "the operation `size`", 'size "a"'],
  ["print hd []", "`case`", "hd []"],
  ["print 9223372036854775808", "an integer of more than 64 bits", "9223372036854775808"],
  ['print "\\000"', "a string with a null character", '"\\000"'],
  ['var s := "a"; skip', "a string in the program's value", "s"],
  ["var x := 1; x := true", "a boolean in place of an integer", "true"],
  ["if 1 then skip fi", "an integer in place of a boolean", "1"],
  ['new proc p(: a) = skip in p(: 1); p(: "") ni', "a string in place of an integer", '""'],
])("%s is refused by name", (text, what, culprit) => {
  const { message, span } = printStandalone(read(text), "c").left;
  expect([message, text.slice(span.start, span.end)]).toEqual([
    `C cannot express ${what}`,
    culprit,
  ]);
});

// On macOS `gcc` is clang, which has no nested functions.
const nestedFunction = "void f(void) { void g(void) {} }";
const probe = spawnSync("gcc", ["-fsyntax-only", "-xc", "-"], { input: nestedFunction });

describe.skipIf(probe.status !== 0)("under gcc", () => {
  function compileAndRun(input, ...flags) {
    const folder = mkdtempSync(join(tmpdir(), "concord-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const [binary, options] = [join(folder, "a.out"), { encoding: "utf8", timeout: 120_000 }];
    const compiled = spawnSync("gcc", [...flags, "-xc", "-", "-o", binary], { input, ...options });
    expect(compiled.status, compiled.stderr).toBe(0);
    return spawnSync(binary, options);
  }

  function outputsOf(programs, ...flags) {
    const batch = printBatch(
      programs.map((program) => standalone(program, "c").right),
      "c",
      "@@",
    );
    const parts = compileAndRun(batch, ...flags).stdout.split("@@");
    return parts.filter((_, index) => index % 2 === 1);
  }

  function expected(program) {
    const { status, output, value, message } = execute(escape, program);
    return `${output}\n${status === "value" ? `=> ${value}` : `wrong: ${message}`}\n`;
  }

  const recorded = recordedCases(".blk");
  const wrapping = recorded.find(({ name }) => name === "block-unrestricted-0.blk");

  test("one recorded case overflows, and gives its output only if that is ignored", () => {
    const checked = printStandalone(read(wrapping.source), "c").right;
    expect(compileAndRun(checked).stdout).toBe(`9\n~1\n\n${beyondTarget}\n`);
    const unchecked = checked.replaceAll(`stop("${beyondTarget}")`, "");
    expect(compileAndRun(unchecked).stdout.split("\n=> ")[0]).toBe(wrapping.output);
  });

  test("the other recorded cases give their output", () => {
    const cases = recorded.filter((each) => each !== wrapping);
    const outputs = outputsOf(cases.map(({ source }) => read(source)));
    expect(outputs.map((each) => each.split("\n=> ")[0])).toEqual(
      cases.map(({ output }) => output),
    );
  });

  test("generated programs agree with `escape`", () => {
    const programs = blockLevels.flatMap((level) =>
      fc.sample(blockPrograms(level), { seed: 1, numRuns: level === "unrestricted" ? 120 : 20 }),
    );
    expect(outputsOf(programs)).toEqual(programs.map(expected));
  });

  const least = "~9223372036854775808";

  test("so do arithmetic at its edges, text, and C's own names, when optimised", () => {
    const pairs = ["7, 2", "~7, 2", "7, ~2", "~7, ~2", "~6, 2", `${least}, 3`, `5, ${least}`];
    const programs = [
      ...["op div", "op mod", "Int.quot", "Int.rem"].map((operator) =>
        pairs.map((pair) => `print ${operator} (${pair})`).join(";"),
      ),
      `print ${least} mod ~1; print 2147483647 + 1; print 1 div 0`,
      'print "%s %n \\\\ \\" ??/ */ \\^A1 é😀\\n"; print ("a" ^ "b" = "ab"); print Int.toString ~1',
      "var int := 1; var x' := true; var x_ := 2; new var int := int + 1 in print int ni",
      'new proc printf(: main) = print main in printf(: "text") ni',
      "new proc flip(b :) = b := not b in new var b := true in flip(b :); print b ni ni",
      "var x := 3; print let val x = x + 1 val y = x * x in y - x end; print x",
    ].map(read);
    expect(outputsOf(programs, "-O2")).toEqual(programs.map(expected));
  });

  test("overflow stops the program that has it, and no other", () => {
    const overflowing = [
      "9223372036854775807 + 1",
      `${least} - 1`,
      "4294967296 * 4294967296",
      `~ (${least})`,
      `abs ${least}`,
      `${least} div ~1`,
    ].map((expression) => read(`print 1; print ${expression}`));
    expect(outputsOf(overflowing)).toEqual(overflowing.map(() => `1\n\n${beyondTarget}\n`));
    expect(compileAndRun(printStandalone(overflowing[0], "c").right).status).toBe(1);
  });
});
