import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { concord, folderWith } from "../concord.ts";

const rule34 = ["--engine", "machine,msos-rule34"];
const quick = ["--engine", "machine,denotational"];
const report = (...args: string[]) => concord(["fuzz", "--json", ...args]).json()[0];
const timeless = (report) => ({ ...report, seconds: 0 });

test("a finding exits 1, and is saved in a file that `check` replays", () => {
  const out = folderWith({ "notes.txt": "mine" });
  const run = concord([
    "fuzz",
    ...rule34,
    "--seed",
    "5",
    "--max-failures",
    "3",
    "--out",
    out,
    "--json",
  ]);
  const [{ findings }] = run.json();
  expect(run.status).toBe(1);
  expect(
    readdirSync(out)
      .map((name) => join(out, name))
      .sort(),
  ).toEqual([...findings.map(({ file }) => file), join(out, "notes.txt")].sort());
  const checked = concord([
    "check",
    ...rule34,
    "--json",
    ...findings.map(({ file }) => file),
  ]).json();
  for (const [index, { file, source, results }] of findings.entries()) {
    expect(readFileSync(file, "utf8")).toBe(`${source}\n`);
    expect(checked[index]).toMatchObject({ verdict: "disagree", results });
  }
});

test("the report does not depend on --jobs", () => {
  const withJobs = (jobs: string) =>
    report(...rule34, "--seed", "2", "--max-failures", "2", "--jobs", jobs);
  expect(timeless(withJobs("2"))).toEqual(timeless(withJobs("1")));
});

test("--time ends a campaign that has no count", () => {
  const run = concord(["fuzz", ...quick, "--time", "0.3", "--jobs", "1", "--json"]);
  expect([run.status, run.json()[0].ended]).toEqual([0, "time"]);
});

test("an enumeration says how far it got, and finds the smallest counterexample", () => {
  const cwd = folderWith({ "reset.rules": "[26] reset(E) -> E" });
  const args = [
    "--engine",
    "machine,msos",
    "--rules",
    "reset.rules",
    "--features",
    "shift",
    "--jobs",
    "1",
  ];
  const upTo = (size: string) =>
    concord(["fuzz", ...args, "--enumerate", size, "--max-failures", "1"], { cwd });
  // The smallest program that needs a delimiter, and does not go wrong anyway, has three nodes.
  expect(upTo("2").stdout).toContain("no counterexample up to size 2");
  expect(upTo("5").stdout).toContain("3 nodes\n  shift (fn _ => 0)\n");
});

test("workers load a user's engine", () => {
  const engines = "machine,./examples/engines/substitution.ts";
  expect(report("--engine", engines, "--seed", "1", "--count", "300", "--jobs", "1")).toMatchObject(
    {
      engines: ["machine", "substitution"],
      programs: 300,
      findings: [],
    },
  );
});

describe("shards", () => {
  const campaign = [...rule34, "--seed", "3", "--count", "101", "--jobs", "1"];

  test("merge into the report of the whole campaign, each counted once", () => {
    const [one, two] = ["1/2", "2/2"].map((shard) => report(...campaign, "--shard", shard));
    const cwd = folderWith();
    const merge = (...reports: unknown[]) => {
      reports.forEach((each, index) =>
        writeFileSync(join(cwd, `${index}.json`), JSON.stringify(each)),
      );
      return concord(["merge", "--json", ...reports.map((_, index) => `${index}.json`)], { cwd });
    };
    const [merged] = merge(two, one).json();
    const shards = { parts: [1, 2], of: 2 };
    expect(timeless(merged)).toEqual({ ...timeless(report(...campaign)), shards });
    expect(merge(one).stderr).toContain("no report for 1 of 2 shards");

    const refusal = (other: unknown) => merge(one, other).json()[0].error.message;
    expect(refusal(one)).toBe("shard 1/2 is there twice");
    expect(refusal({ ...two, seed: 4 })).toContain("another campaign: seed 4");
    expect(refusal({ ...two, version: 2 })).toContain("version 2");
    expect(refusal({ ...two, findings: [{}] })).toContain("`findings` is missing or malformed");
  });
});

test.each([
  [["--shard", "3/2"], "from 1 to n"],
  [["--shard", "1/2"], "--shard needs --seed"],
  [["--features", "calcc"], "did you mean `callcc`?"],
  [["--time", "soon"], "Expected a time"],
  [["--engine", "machine"], "two engines"],
  [["--enumerate", "30"], "too many terms"],
  [["--out", "package.json"], "cannot save findings here"],
])("%j is refused", (args, message) => {
  const { status, stderr } = concord(["fuzz", ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
