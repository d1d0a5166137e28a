import { inferSml } from "@concord/types";
import { expect, test } from "vitest";
import { infer, parse } from "../../../../dist/index.mjs";
import { engineNamed } from "../../src/engines.ts";
import { programOf } from "../running.ts";

const each = (count, text) => Array.from({ length: count }, (_, i) => text(i));

test.each([
  ["else if", `fun f n = ${each(2000, (i) => `if n = ${i} then ${2 * i} else`).join(" ")} ~1`],
  ["clauses", `fun ${each(2000, (i) => `f ${i} = ${2 * i} |`).join(" ")} f _ = ~1`],
])("2,000 cases by %s are ordinary", (_, declaration) => {
  const text = `${declaration}; map f [0, 63, 64, 65, 1999, 2000]`;
  expect(engineNamed("machine").run(programOf(text)).value).toBe("[0,126,128,130,3998,~1]");
  expect(inferSml(text).right.type).toBe("int list");
});

test("a long chain of `else if` tests in order, and captures no variable", () => {
  const chain = each(200, (i) => `if next () = ${i} + otherwise then 0 else`).join(" ");
  const text = `val n = ref 0 val otherwise = 2 fun next () = (n := !n + 1; !n); ${chain} !n`;
  expect(engineNamed("machine").run(programOf(text)).value).toBe("200");
});

/** Runs `task` with only so many small frames of the stack left. */
function withFramesLeft(frames, task) {
  let unwound = 0;
  function descend() {
    try {
      return descend();
    } catch (error) {
      if (unwound++ !== frames) throw error;
      return task();
    }
  }
  return descend();
}

// These use the built API, since the getters in which vitest wraps imports swallow an overflow.
test.each([
  ["parsing", parse, `val x = ${"(".repeat(900)}1${")".repeat(900)}`],
  ["elaboration", parse, `val x = 1${" : int".repeat(900)}`],
  ["typing", infer, `val x = 1${" : int".repeat(900)}`],
])("%s that runs out of the host's stack refuses, with a position", (_, read, text) => {
  expect(read("val x = (1 : int)").left).toBeUndefined();
  const { left } = withFramesLeft(1000, () => read(`val y = 0 ${text}`));
  expect(left.message).toMatch(/^nested too deeply/);
  expect(left.column).toBeGreaterThan("val y = 0 ".length);
});
