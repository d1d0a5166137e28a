// Sculthorpe, Torrini and Mosses's examples, and what their text says of each group of rules.
import { describe, expect, test } from "vitest";
import { msos, msosEncoded, msosEngines, msosNaive, msosReset, msosRule34 } from "../src/index.ts";
import { example, run } from "./run.ts";

const doubling = (body) =>
  `binary(@add, 1, prompt(binary(@multiply, 2, control(lambda(k, ${body})))))`;

describe.each(msosEngines)("section 2 on $name", (engine) => {
  test.each([
    ["apply(bv(k), 7)", "15"],
    ["apply(bv(k), apply(bv(k), 7))", "29"],
    ["7", "8"],
  ])("control with the body %s gives %s", (body, value) => {
    expect(run(doubling(body), engine)).toMatchObject({ status: "value", value });
  });

  test("what ran before the capture does not run again", () => {
    expect(run(example("funcons/resume-twice.fct"), engine).output).toBe("ABB");
  });
});

test("rules 1 to 34 are all there, under their numbers", () => {
  const names = msosEngines.flatMap(({ ruleSet }) => ruleSet.all().map(({ name }) => name));
  const numbers = [...new Set(names)].map(Number).filter(Number.isInteger);
  expect(numbers.sort((a, b) => a - b)).toEqual(Array.from({ length: 34 }, (_, n) => n + 1));
});

describe.each([msos, msosEncoded])("figure 1 on $name", (engine) => {
  test("a throw abandons the body, and the nearest handler gets its value", () => {
    const inner = `catch(seq(throw(4), print("no")), lambda(x, binary(@add, bv(x), 1)))`;
    expect(run(`catch(${inner}, lambda(x, 0))`, engine)).toMatchObject({ value: "5", output: "" });
  });

  test("a handler runs outside its own catch", () => {
    const outcome = run("prompt(catch(throw(1), lambda(x, throw(2))))", engine);
    expect(outcome).toMatchObject({ status: "exception", value: "2" });
  });
});

test("figure 2: a closure's body sees the closure's environment, and not the caller's", () => {
  const term = "let-in(f, let-in(x, 1, lambda(y, bv(x))), let-in(x, 2, apply(bv(f), 0)))";
  expect(run(term).value).toBe("1");
});

test("figure 3: no closure captures or shadows the meta-environment", () => {
  const term = "let-in(f, lambda(i, meta-bv(i)), meta-let-in(i, 5, apply(bv(f), 0)))";
  expect(run(term).value).toBe("5");
});

test("section 4: a funcon term has no implicit delimiter", () => {
  const { status, message } = run("control(lambda(k, 1))");
  expect(status).toBe("wrong");
  expect(message).toMatch(/^nothing handles the signal control some\(/);
});

test("section 4.2: rules 13-14 get stuck on control inside a closure", () => {
  const term = example("funcons/capture-in-closure.fct");
  expect(run(term).value).toBe("8");
  expect(run(term, msosNaive).message).toMatch(/^stuck at bv\(/);
});

describe("section 4.4", () => {
  // The second capture takes the pending `10 +` with it, unless the continuation has a delimiter.
  const twice = (delimiter, operator) =>
    `${delimiter}(seq(${operator}(lambda(k, binary(@add, 10, apply(bv(k), 0)))), ${operator}(lambda(k, 1))))`;

  test.each([
    ["prompt", "control", "1", "1"],
    ["reset", "shift", "11", "11"],
    ["prompt", "shift", "11", "1"],
    ["reset", "control", "1", "11"],
  ])("%s with %s gives %s by rules 24-26, and %s by 27-30", (delimiter, operator, ...values) => {
    const term = twice(delimiter, operator);
    expect([run(term).value, run(term, msosReset).value]).toEqual(values);
  });
});

describe.each([msos, msosRule34])("section 4.5 on $name", (engine) => {
  test.each([
    ["abort(5)", "6"],
    ["callcc(lambda(k, 5))", "11"],
    ["callcc(lambda(k, binary(@add, 100, apply(bv(k), 5))))", "11"],
  ])("1 + prompt(2 * %s) is %s", (operand, value) => {
    const term = `binary(@add, 1, prompt(binary(@multiply, 2, ${operand})))`;
    expect(run(term, engine).value).toBe(value);
  });
});

test("section 4.6: exceptions and control are independent, unless one encodes the other", () => {
  const term = "prompt(catch(seq(prompt(throw(1)), 2), lambda(x, 3)))";
  expect([run(term).value, run(term, msosEncoded).value]).toEqual(["3", "2"]);
});

test.each([
  ["resume-once", "15"],
  ["captured-handler", "42"],
  ["factorial", "3628800"],
])("the example %s gives %s", (name, value) => {
  expect(run(example(`funcons/${name}.fct`)).value).toBe(value);
});
