import { expect, test } from "vitest";
import { msos } from "../src/index.ts";
import { example, run } from "./run.ts";

function stepsOf(text, engine = msos, keep = () => true) {
  const steps = [];
  run(text, engine, { observe: (step) => keep(step) && steps.push({ ...step, ...step.view() }) });
  return steps;
}

const spineOf = ({ rule, label, premises }) => [[rule, label], ...premises.flatMap(spineOf)];

const text = example("funcons/resume-once.fct");

test("a run's steps are named for the rules that do their work", () => {
  const rules = ["8", "20, 23", "8", "7", "7", "15", "binary", "18", "12", "12", "21", "binary"];
  expect(stepsOf(text).map(({ rule }) => rule)).toEqual(rules);
});

test("a capture marks its redex and its source, and shows how far its signal travels", () => {
  const { event, span, label, fields, derivation } = stepsOf(text)[1];
  const term = fields.find(({ name }) => name === "term");
  expect(event).toBe("capture");
  expect(text.slice(span.start, span.end)).toBe("control(lambda(k, apply(bv(k), 7)))");
  expect(term.text.slice(0, term.mark.start)).toBe("binary(@add, 1, prompt(binary(@multiply, 2, ");
  expect(term.text.slice(term.mark.end)).toBe(")))");
  expect(label).toMatch(/^control some\(closure/);
  expect(spineOf(derivation)).toEqual([
    ["binary-right", ""],
    ["23", ""],
    ["binary-right", label],
    ["20", label],
  ]);
});

test.each([
  ["prompt(control(lambda(k, apply(bv(k), 1))))", ["capture", "resume"]],
  ["catch(throw(1), lambda(x, 2))", ["raise"]],
  ["prompt(abort(1))", ["escape", "capture"]],
])("the control events of %s are %j", (term, events) => {
  expect(stepsOf(term).flatMap(({ event }) => event ?? [])).toEqual(events);
});

test("both steppers give the same trace", () => {
  const plainData = (engine) =>
    JSON.stringify(stepsOf(example("funcons/captured-handler.fct"), engine));
  expect(plainData(msos)).toBe(plainData(msos.plain()));
});

test("a view stays small when the term is large", () => {
  const deep = `prompt(${"binary(@add, 1, ".repeat(5000)}control(lambda(k, apply(bv(k), 0)))${")".repeat(5001)}`;
  const steps = stepsOf(deep, msos, ({ event }) => event !== undefined);
  expect(steps).toHaveLength(2);
  for (const step of steps) expect(JSON.stringify(step).length).toBeLessThan(8000);
});
