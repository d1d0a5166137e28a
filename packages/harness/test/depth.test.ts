// No engine may use the host stack for the program's depth.
import { describe, expect, test } from "vitest";
import { defaultEngines } from "../src/engines.ts";
import { endingOf, programOf } from "./running.ts";

/** Far beyond any host stack, and quick on the slower engines too. */
const deep = 50_000;

describe.each(defaultEngines)("$name", (engine) => {
  test("recurses a million deep", () => {
    expect(endingOf(engine, "fun depth 0 = 0 | depth n = 1 + depth (n - 1); depth 1000000")).toBe(
      "1000000",
    );
  });

  test.each([
    [
      "handlers",
      `exception E fun f 0 = raise E | f n = 1 + f (n - 1) handle Div => 0; f ${deep} handle E => ${deep}`,
    ],
    ["delimiters", `fun f 0 = 0 | f n = 1 + reset (fn () => f (n - 1)); f ${deep}`],
    [
      "winds",
      `fun f 0 = abort ${deep} | f n = dynamicWind ignore (fn () => f (n - 1)) ignore; f ${deep}`,
    ],
    [
      "bindings",
      `val p = newKey () fun f 0 = 0 | f n = 1 + withBinding p n (fn () => f (bindingOf p 0 - 1)); f ${deep}`,
    ],
    ["a captured context", `fun f 0 = shift (fn k => k 0) | f n = 1 + f (n - 1); f ${deep}`],
  ])("unwinds deep %s", (_what, source) => {
    expect(endingOf(engine, source)).toBe(`${deep}`);
  });

  test("compares and prints long lists", () => {
    const source = `fun zeros 0 = [] | zeros n = 0 :: zeros (n - 1); (zeros ${deep} = zeros ${deep}, zeros ${deep})`;
    expect(endingOf(engine, source)).toBe(`(true,[${Array(deep).fill(0).join()}])`);
  });

  test("runs 10,000 declarations and a list of 10,000 elements", () => {
    const indices = Array.from({ length: 10_000 }, (_, index) => index);
    const declarations = indices.map((index) => `val x${index + 1} = id (x${index} + 1)`);
    const list = `[${indices.map((index) => `id x${index}`).join()}]`;
    const source = `fun id x = x val x0 = 0 ${declarations.join("\n")}; foldl (op +) 0 ${list}`;
    expect(endingOf(engine, source)).toBe(`${(9999 * 10_000) / 2}`);
  });
});

test.each(defaultEngines)(
  "fuel ends a context that doubles at each resumption, on $name",
  (engine) => {
    const source = `val t = newTag () val u = newTag ()
    fun twice k = promptAt t (fn () => k (fn () => k (fn () => controlAt t (fn k => k) ())))
    fun f k = f (twice k);
    f (promptAt t (fn () => promptAt u (fn () => 1 + controlAt t (fn k => k) ())))`;
    expect(engine.run(programOf(source), { fuel: 20_000 }).status).toBe("out-of-fuel");
  },
);
