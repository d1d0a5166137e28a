import { expect, test } from "vitest";
import { checkProgram, defaultFuel, readProgram } from "../src/index.ts";

const program = readProgram("fun f x = x + 1; f 1", "sml").right;

/** Engines that need so many steps, and the fuel that each run is given. */
function fuelGiven(needs, fuel) {
  const given = [];
  const engines = Object.entries(needs).map(([name, steps]) => ({
    name,
    run(_, options) {
      given.push([name, options.fuel]);
      return steps > options.fuel
        ? { engine: name, status: "out-of-fuel", output: "", steps: options.fuel }
        : { engine: name, status: "value", value: "2", output: "", steps };
    },
  }));
  return { given, ...checkProgram(program, engines, { fuel }) };
}

test("the fastest engine goes first, and the others get what its work may cost them", () => {
  const { given, verdict, results } = fuelGiven({ msos: 1e9, cps: 5e7 });
  expect(given.map(([name]) => name)).toEqual(["cps", "msos"]);
  expect(results.map(({ engine }) => engine)).toEqual(["msos", "cps"]);
  expect(verdict).toBe("agree");
});

test("a short run does not buy a faulty engine a long one", () => {
  expect(fuelGiven({ msos: Infinity, cps: 10 }).given[1]).toEqual(["msos", defaultFuel]);
});

test("only one engine spends seconds on an endless program", () => {
  const { given, verdict } = fuelGiven({ msos: Infinity, machine: Infinity, cps: Infinity });
  expect(given.map(([, fuel]) => fuel > defaultFuel)).toEqual([true, false, false]);
  expect(verdict).toBe("inconclusive");
});

test("an engine that ran out tries again, once another has finished", () => {
  expect(fuelGiven({ first: defaultFuel + 1, second: defaultFuel }).verdict).toBe("agree");
});

test("an explicit fuel is every engine's", () => {
  expect(fuelGiven({ msos: 8, cps: 7 }, 7)).toMatchObject({
    verdict: "inconclusive",
    given: [
      ["msos", 7],
      ["cps", 7],
    ],
  });
});
