// Shards merge only if the same Concord made them, from the same rules and engines.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readReport } from "@concord/harness/read-report";
import { mergeReports } from "@concord/harness/search";
import { expect, test } from "vitest";
import { concord, folderWith, root } from "../concord.ts";

const rule = "[25] val(F) --- shift(F) -> control(F)\n";
const plugIn = `export default { name: "mine", run: () => ({ status: "unsupported", message: "" }) };\n`;

test("merge goes by the contents of rule files and plug-ins, and not by their paths", () => {
  function shard(part, name, rules, engine) {
    const cwd = folderWith({ [`${name}.rules`]: rules, [`${name}.mjs`]: engine });
    const engines = ["--engine", `msos,machine,./${name}.mjs`, "--rules", `${name}.rules`];
    const args = ["--seed", "1", "--count", "2", "--features", "none", "--jobs", "1", "--json"];
    const { stdout } = concord(["fuzz", ...engines, ...args, "--shard", `${part}/2`], { cwd });
    return readReport(stdout).right;
  }
  const one = shard(1, "a", rule, plugIn);
  const moved = shard(2, "b", rule, plugIn.replace("\n", "\r\n"));
  expect(mergeReports(one, moved).right).toMatchObject({ programs: 2, provenance: one.provenance });

  const edited = shard(2, "a", rule.replace("control(F)", "F"), `${plugIn}// edited`).provenance;
  const refusal = (change) =>
    mergeReports(one, { ...moved, provenance: { ...moved.provenance, ...change } }).left;
  expect(refusal({ rules: edited.rules })).toMatch(/--rules b.rules had other contents/);
  expect(refusal({ engines: edited.engines })).toMatch(/engine mine had other contents/);
  expect(refusal({ concord: "9.9.9" })).toMatch(/Concord 9.9.9 made it/);
});

const released = (part) =>
  JSON.parse(readFileSync(join(root, `released/8717c0e/shard-${part}.json`), "utf8"));
const shardOf = (part, fields) => ({ ...released(1), shards: { parts: [part], of: 3 }, ...fields });
const madeBy = (concord) => ({ provenance: { concord, rules: [], engines: {} } });

test("an old shard joins a new one with a warning, and hides no later mismatch", () => {
  const [old, recent, other] = [shardOf(1), shardOf(2, madeBy("1")), shardOf(3, madeBy("2"))];
  const cwd = folderWith({ old: JSON.stringify(old), recent: JSON.stringify(recent) });
  const { stderr, json } = concord(["merge", "old", "recent", "--json"], { cwd });
  expect(stderr).toContain("an older Concord made shard 1/3");
  expect(json()[0]).toMatchObject({ version: 1, unverified: [1] });
  expect(mergeReports(json()[0], other).left).toMatch(/Concord 2 made it, not 1/);
});

test("old shards are refused where their arguments show that the rules differed", () => {
  const ruled = shardOf(2, { replay: [...released(1).replay, "--rules", "mine.rules"] });
  expect(mergeReports(shardOf(1), ruled).left).toMatch(/--rules were .*mine.rules, not/);
});
