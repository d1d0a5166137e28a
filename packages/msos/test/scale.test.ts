import { core, execute } from "@concord/core";
import { describe, expect, test } from "vitest";
import { msos } from "../src/index.ts";
import { run } from "./run.ts";

const unbounded = { fuel: Infinity };

/** `f(from)`, where `f(0)` is `base`, and `f(n)` is `step` of the term for `f(n - 1)`. */
const recursion = (from, base, step) =>
  `let-rec([(f, n, if(binary(@equal, bv(n), 0), ${base},
     ${step("apply(bv(f), binary(@subtract, bv(n), 1))")}))], apply(bv(f), ${from}))`;

// It reads `n` after the call, so every frame must get its own environment back.
const addingN = (rest) => `binary(@add, ${rest}, bv(n))`;

describe.each([
  ["msos", msos],
  ["msos-literal", msos.literal()],
])("on %s", (_, engine) => {
  test("a deep recursion returns to each of its environments", () => {
    expect(run(recursion(1e5, "0", addingN), engine, unbounded).value).toBe("5000050000");
  });

  test("a deep context is captured and resumed twice", () => {
    const base = "control(lambda(k, apply(bv(k), apply(bv(k), 0))))";
    expect(run(`prompt(${recursion(1e4, base, addingN)})`, engine, unbounded).value).toBe(
      "100010000",
    );
  });

  test("an exception leaves a deep context, and the handler has its own environment", () => {
    const caught = (rest) =>
      `catch(${addingN(rest)}, lambda(x, throw(binary(@add, bv(x), bv(n)))))`;
    const outcome = run(recursion(1e4, "throw(0)", caught), engine, unbounded);
    expect(outcome).toMatchObject({ status: "exception", value: "50005000" });
  });
});

test("each of many refs keeps its own contents", () => {
  const step = (rest) => `let-in(r, ref(bv(n)), binary(@add, ${rest}, deref(bv(r))))`;
  expect(run(recursion(1e4, "0", step), msos, unbounded).value).toBe("50005000");
});

test("each of 10,000 declarations can see the first and the one before", () => {
  const x = (n) => core.variable(`x${n}`);
  const declarations = Array.from({ length: 10_000 }, (_, n) =>
    core.val(`x${n}`, n === 0 ? core.constant(1) : core.primitive("add", [x(0), x(n - 1)])),
  );
  expect(execute(msos, core.letIn(declarations, x(9999))).value).toBe("10000");
});

test("with no shortcuts, a loop that captures an ever larger context pays for that in fuel", () => {
  const literal = msos.literal();
  const capturing = (rest) => `seq(shift(lambda(k, apply(bv(k), 0))), ${rest})`;
  const short = `reset(${recursion(30, "0", capturing)})`;
  expect(run(short, literal).steps).toBe(run(short, msos.plain()).steps);

  const printing = (rest) => `seq(print("."), seq(callcc(lambda(k, 0)), ${rest}))`;
  const endless = run(`prompt(${recursion(-1, "0", printing)})`, literal, { fuel: 1e5 });
  expect(endless.status).toBe("out-of-fuel");
  expect(endless.output.length).toBeLessThan(2000);
});
