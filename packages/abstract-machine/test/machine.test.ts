import { core, execute } from "@concord/core";
import { readSml } from "@concord/ml";
import { expect, test } from "vitest";
import { machine } from "../src/index.ts";

function rulesOf(term) {
  const rules = [];
  const { status } = execute(machine, term, { cover: (rule) => rules.push(rule) });
  return [status, rules.join(" ")];
}

const [one, k, x] = [core.constant(1), core.variable("k"), core.variable("x")];

// The derivations follow the rules of Duba and Harper's section 4, read upwards.
test.each([
  [
    "(λx. x) 1",
    core.apply(core.lambda("x", x), one),
    "value",
    "o-apply o-abs o-farg o-const o-app o-var o-top",
  ],
  [
    "letcc k in throw k 1",
    core.letcc("k", core.throwTo(k, one)),
    "value",
    "o-letcc o-throw o-var o-targ o-const o-thr o-top",
  ],
  [
    "letcc k in k 1",
    core.letcc("k", core.apply(k, one)),
    "wrong",
    "o-letcc o-apply o-var o-farg o-const o-app-x",
  ],
  [
    "throw (λx. x) 1",
    core.throwTo(core.lambda("x", x), one),
    "wrong",
    "o-throw o-abs o-targ o-const o-thr-x",
  ],
])("derives %s by the paper's rules", (_text, term, status, rules) => {
  expect(rulesOf(term)).toEqual([status, rules]);
});

function deepestStack(source) {
  let deepest = 0;
  const observe = (step) => (deepest = Math.max(deepest, step.view().stack.length));
  expect(execute(machine, readSml(source).right, { observe }).status).toBe("value");
  return deepest;
}

test.each([
  ["a function", "f (n - 1)"],
  ["a handler's arm", "(raise Div) handle Div => f (n - 1)"],
  ["callcc", "callcc (fn _ => f (n - 1))"],
  ["a context from shift", "(shift (fn k => k ()); f (n - 1))"],
  ["a context from control", "(control (fn k => k ()); f (n - 1))"],
])("a tail call through %s takes no space", (_through, call) => {
  const loop = (n) => deepestStack(`fun f n = if n = 0 then 0 else ${call}; f ${n}`);
  expect(loop(15)).toBe(loop(3));
});

test("a call that is not a tail call does take space", () => {
  const loop = (n) => deepestStack(`fun f n = if n = 0 then 0 else 1 + f (n - 1); f ${n}`);
  expect(loop(15) - loop(3)).toBe(12);
});
