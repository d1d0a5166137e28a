import { leastLevel } from "@concord/block";
import { basicFeatures } from "@concord/core";
import { describe, expect, test } from "vitest";
import { checkProgram, defaultEngines, readProgram } from "../../src/index.ts";
import {
  defaultPlan,
  localSearcher,
  runCampaign,
  type Searcher,
  specimensOf,
} from "../../src/search.ts";
import { named, shiftIsControl } from "./mutants.ts";

const plan = { ...defaultPlan, seed: 1 };
const first = (to: number) => ({ from: 0, to, step: 1 });
const ruleThirtyFour = named("machine", "msos-rule34");

test("the five semantics agree, and generated programs exercise them", async () => {
  const report = await runCampaign(localSearcher(plan, defaultEngines), { stretch: first(1000) });
  expect(report).toMatchObject({ programs: 1000, findings: [], ended: "count" });
  expect(report.inconclusive).toBeLessThan(0.02 * 1000);
  expect(report.resumed).toBeGreaterThan(0.3 * 1000);
  expect(report.unfired).toMatchObject({ machine: [], msos: [] });
});

test("rules for features that are left out never fire", async () => {
  const searcher = localSearcher({ ...plan, features: ["refs"] }, named("machine", "denotational"));
  const report = await runCampaign(searcher, { stretch: first(200) });
  expect(report.unfired.machine).toEqual(expect.arrayContaining(["o-letcc", "o-shift"]));
  expect(report.unfired.machine).not.toContain("o-app");
  expect([report.captured, report.resumed]).toEqual([0, 0]);
});

describe.each([
  ["rule 34", ruleThirtyFour, "typed"],
  ["shift as control", [...named("machine"), shiftIsControl], "typed"],
  ["section 8 as printed", named("escape", "escape-printed"), "block"],
] as const)("%s", (_, engines, generator) => {
  test.each([1, 2])("gives a short line that replays, with seed %i", async (seed) => {
    // These faults need no winds, and a finding with several of those is longer than a line.
    const searcher = localSearcher({ ...plan, seed, generator, features: basicFeatures }, engines);
    const report = await runCampaign(searcher, { stretch: first(5000), maxFailures: 1 });
    const [{ source, language, size, originalSize, ...finding }] = report.findings;
    expect(finding).toMatchObject({ shrunk: true, replays: true, continuations: "cont" });
    expect(source).not.toContain("\n");
    expect(size).toBeLessThan(Math.min(originalSize, 26));
    expect(checkProgram(readProgram(source, language).right, engines).verdict).toBe("disagree");
  });
});

test("a report does not depend on how the work is divided, or on who finishes first", async () => {
  const local = localSearcher(plan, ruleThirtyFour);
  const erratic: Searcher = {
    ...local,
    lanes: 4,
    chunk: 7,
    async search(stretch, unfired) {
      await new Promise((resolve) => setTimeout(resolve, (stretch.from * 5) % 11));
      return local.search(stretch, unfired);
    },
  };
  const options = { stretch: first(5000), maxFailures: 2 };
  const alone = await runCampaign(local, options);
  expect(alone).toMatchObject({ failures: 2, ended: "failures" });
  expect(await runCampaign(erratic, options)).toEqual(alone);
});

test("duplicates are dropped", async () => {
  const searcher = localSearcher({ ...plan, features: ["shift"] }, [
    ...named("machine"),
    shiftIsControl,
  ]);
  const { findings } = await runCampaign(searcher, { stretch: first(20_000), maxFailures: 3 });
  expect(findings.map(({ operators }) => operators)).toEqual([["shift"]]);
});

test("an interruption keeps a finding that is not yet shrunk", async () => {
  const stop = new AbortController();
  const report = await runCampaign(localSearcher(plan, ruleThirtyFour), {
    stretch: first(Infinity),
    interrupt: stop.signal,
    onProgress: ({ findings }) => findings.length > 0 && stop.abort(),
  });
  expect(report).toMatchObject({ ended: "interrupt", findings: [{ shrunk: false }] });
});

test("a program depends on the seed and its number, and on nothing drawn before", () => {
  const used = specimensOf(plan);
  expect(used.at(9)).not.toEqual(used.at(8));
  expect(specimensOf(plan).at(7)).toEqual(used.at(7));
  expect(specimensOf({ ...plan, seed: 2 }).at(7)).not.toEqual(used.at(7));
});

test("`block` gives programs of every level, and `block-single` none above its own", () => {
  const levels = (generator) => {
    const { at } = specimensOf({ ...plan, generator });
    return new Set(Array.from({ length: 100 }, (_, index) => leastLevel(at(index).block).level));
  };
  expect(levels("block").size).toBe(5);
  expect(["none", "single"]).toEqual(expect.arrayContaining([...levels("block-single")]));
});
