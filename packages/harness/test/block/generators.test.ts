import { admits, blockLevels, checkScopes, leastLevel, printBlock } from "@concord/block";
import { execute } from "@concord/core";
import { escapeEngines, fokkinga } from "@concord/denotational";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blockPrograms, blockSize, smallerBlocks } from "../../src/generators/index.ts";

const escape = escapeEngines.find(({ name }) => name === "escape");
const sample = (level, numRuns) => fc.sample(blockPrograms(level), { seed: 1, numRuns });
const share = (programs, holds) => programs.filter(holds).length / programs.length;

test.each(blockLevels)("programs of level %s are valid, end, and mostly need it", (level) => {
  const programs = sample(level, 100);
  for (const program of programs) {
    expect(checkScopes(program).left).toBeUndefined();
    expect(admits(level, leastLevel(program).level)).toBe(true);
    expect(execute(escape, program, { fuel: 100_000 }).status).toMatch(/value|wrong/);
  }
  expect(share(programs, (program) => leastLevel(program).level === level)).toBeGreaterThan(0.9);
  expect(share(programs, (each) => execute(escape, each).status === "value")).toBeGreaterThan(0.9);
});

/** For each escape that a run takes, the calls and the shadowing blocks that it leaves. */
function unwindings(program) {
  const all = [];
  // A program that has been shrunk need not end.
  execute({ run: (_, host) => watch(program, new fokkinga.Run(host), all) }, program, {
    fuel: 2000,
  });
  return all;
}

function watch(program, run, all) {
  const revise = (stmt, Ms) => (c, e, s) => {
    if (stmt.kind === "escape") all.push([]);
    const shadows = stmt.kind === "block" && s.get(run.id(stmt.declaration.id)) !== undefined;
    const noted = (escape) => (fin) => (all.at(-1).push(stmt), escape(fin));
    return Ms(c, shadows || stmt.kind === "call" ? e.mapEscapes(noted) : e, s);
  };
  const body = fokkinga.continuationMeanings(fokkinga.section8, run, revise)(program.body);
  return run.answer(program, (s) => body(fokkinga.nullc, new fokkinga.Env(), s));
}

test("escapes often leave recursive calls with var parameters, and blocks that shadow", () => {
  const runs = sample("unrestricted", 500).map(unwindings);
  const recursive = (left) => {
    const names = left
      .filter((each) => each.variables?.length > 0)
      .map((each) => each.procedure.name);
    return new Set(names).size < names.length;
  };
  const shadowing = (left) => new Set(left.map(({ kind }) => kind)).size === 2;
  expect(share(runs, (run) => run.some(recursive))).toBeGreaterThan(0.05);
  expect(share(runs, (run) => run.some(shadowing))).toBeGreaterThan(0.05);
});

test("smaller programs are no larger, and differ", () => {
  const bySize = sample("unrestricted", 12).sort((a, b) => blockSize(a) - blockSize(b));
  for (const program of bySize.slice(0, 3)) {
    const smaller = [...smallerBlocks(program)];
    expect(Math.max(...smaller.map(blockSize))).toBeLessThanOrEqual(blockSize(program));
    expect(smaller.map(printBlock)).not.toContain(printBlock(program));
  }
});

test.each([1, 2, 3])("an escape from a procedure shrinks to its essentials, seed %i", (seed) => {
  const staysIn = (program) =>
    !unwindings(program)
      .flat()
      .some(({ kind }) => kind === "call");
  const { counterexample } = fc.check(fc.property(blockPrograms(), staysIn), { seed });
  // Two blocks, a call, a jump and the escape's own body.
  expect(blockSize(counterexample[0])).toBeLessThanOrEqual(8);
});
