// Every example runs alike on the five semantics, and prints what a real implementation printed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { checkProgram } from "../src/check.ts";
import { languageNamed } from "../src/program.ts";
import { programOf } from "./running.ts";

const folder = fileURLToPath(new URL("../../../examples", import.meta.url));
const read = (file) => readFileSync(join(folder, file), "utf8");
const recordOf = (file) => file.replace(/\.\w+$/, ".out");
const isRecorded = (file) => existsSync(join(folder, recordOf(file)));

const examples = readdirSync(folder, { recursive: true }).filter((file) =>
  /\.(sml|scm|rkt|blk)$/.test(file),
);

function check(file) {
  const continuations = /\b(void|poly)\b/.exec(file)?.[1];
  return checkProgram(
    programOf(read(file), languageNamed(extname(file).slice(1)), { continuations }),
  );
}

test("at least 25 have recorded outputs", () => {
  expect(examples.filter(isRecorded).length).toBeGreaterThanOrEqual(25);
});

test.each(examples)("%s", (file) => {
  const { verdict, results } = check(file);
  expect(verdict).toBe("agree");
  expect(results[0].status === "wrong").toBe(file.includes("unsound"));
  if (isRecorded(file))
    expect(results[0]).toMatchObject({ status: "value", output: read(recordOf(file)) });
});

// Sculthorpe, Torrini and Mosses, section 2.
test.each([
  ["resume-once", { value: "15" }],
  ["resume-twice", { value: "29" }],
  ["discard", { value: "8" }],
  ["abb", { output: "ABB" }],
])("papers/%s.sml gives the paper's answer", (name, answer) => {
  expect(check(`papers/${name}.sml`).results[0]).toMatchObject(answer);
});
