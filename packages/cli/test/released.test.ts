// What users wrote or stored with a release still works. See released/README.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { concord, root } from "./concord.ts";

const cwd = join(root, "released/8717c0e");
const stored = (file) => readFileSync(join(cwd, file), "utf8");
const lastLine = (...args) =>
  concord([...args, "--json"], { cwd })
    .json()
    .at(-1);
const campaign = ["--seed", "1", "--jobs", "1"];

test("the example engine agrees with the machine on generated programs", () => {
  expect(
    lastLine("fuzz", "--engine", "machine,./substitution.ts", "--count", "300", ...campaign),
  ).toMatchObject({ programs: 300, failures: 0 });
});

test("the example engine runs a file", () => {
  expect(lastLine("run", "--engine", "./substitution.ts", "find-neg.ml")).toMatchObject({
    status: "value",
    output: stored("find-neg.out"),
  });
});

test("a .ml file that holds Standard ML is read as Standard ML", () => {
  const { verdict, results } = lastLine("check", "find-neg.ml");
  expect(verdict).toBe("agree");
  expect(results.map(({ output }) => output)).toEqual(Array(5).fill(stored("find-neg.out")));
});

test("a rule file adds an entity and funcons", () => {
  const program = "let-in(f, lambda(y, fluid(x)), fluid-let(x, 2, apply(bv(f), 0)))";
  expect(
    lastLine("run", "--rules", "dynamic-binding.rules", "--lang", "funcons", "-e", program),
  ).toMatchObject({ status: "value", value: "2" });
});

test("a rule file replaces a rule, and the fuzzer finds its mistake", () => {
  const rules = ["--engine", "machine,msos", "--rules", "forgotten-prompt.rules"];
  expect(lastLine("fuzz", ...rules, "--max-failures", "1", ...campaign).findings).toMatchObject([
    { kind: "disagreement", replays: true },
  ]);
});

test("a copy of all the built-in rules is still right", () => {
  const rules = ["--engine", "machine,msos", "--rules", "built-in.rules"];
  expect(lastLine("fuzz", ...rules, "--count", "300", ...campaign)).toMatchObject({
    programs: 300,
    failures: 0,
  });
});

test("version 1 reports merge, and lose nothing", () => {
  expect(lastLine("merge", "shard-1.json", "shard-2.json")).toEqual(
    JSON.parse(stored("merged.json")),
  );
});

test("a stored finding replays", () => {
  const { replay, findings } = JSON.parse(stored("merged.json"));
  const [{ source, results }] = findings;
  expect(lastLine("check", ...replay, "-e", source)).toMatchObject({
    verdict: "disagree",
    results: results.map(({ engine, status, value }) => ({ engine, status, value })),
  });
});
