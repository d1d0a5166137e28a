import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { engineNamed, readProgram } from "@concord/harness";
import { expect, test } from "vitest";
import { concord, folderWith } from "../concord.ts";

function generate(...args) {
  const out = join(folderWith(), "new");
  expect(concord(["generate", "--count", "6", "--out", out, ...args]).status).toBe(0);
  return new Map(readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]));
}

test.each([
  ["sml", "sml"],
  ["scheme", "scm"],
  ["block", "blk"],
])("each program in %s prints its NAME.out", (language, extension) => {
  const files = generate("--lang", language, "--seed", "1");
  expect(files.size).toBe(12);
  for (let number = 1; number <= 6; number++) {
    const name = `${language}-1-000${number}`;
    const program = readProgram(files.get(`${name}.${extension}`), language).right;
    expect(engineNamed("machine").run(program).output).toBe(files.get(`${name}.out`));
  }
});

test("the seed fixes the programs, and --features bounds them", () => {
  const texts = (seed) =>
    [...generate("--lang", "racket", "--features", "shift", "--seed", seed).values()].join();
  const first = texts("1");
  expect(texts("1")).toBe(first);
  expect(texts("2")).not.toBe(first);
  expect(first).toContain("(shift ");
  expect(first).not.toMatch(/let\/cc|with-handlers|\(control /);
});

test.each([
  [["--lang", "cobol", "--out", "new"], /expected one of sml, scheme/],
  [["--lang", "sml", "--out", "file"], /^file: cannot write here \(it is not a folder\)/],
])("%j is refused", (args, message) => {
  const cwd = folderWith({ file: "kept" });
  const { status, stderr } = concord(["generate", ...args], { cwd });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
  expect(readdirSync(cwd)).toEqual(["file"]);
});
