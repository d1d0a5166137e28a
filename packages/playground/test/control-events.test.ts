import { readdirSync, readFileSync } from "node:fs";
import { defaultPlan, sourceOf, specimensOf } from "@concord/harness/search";
import { expect, test } from "vitest";
import { atEvent, moveTo, positionOf, toNeighbouringEvent } from "../src/steps/cursor.ts";
import { outline } from "../src/worker/outline.ts";

const outlineOf = (engine, subject) =>
  outline({ language: "sml", continuations: "cont", rules: null, ...subject, engine });

/** Each event with what was printed before it, which ties it to a moment of the run. */
function momentsOf(engine, subject) {
  const { events, output } = outlineOf(engine, subject);
  return events.map(({ kind, position }) => [
    kind,
    output.flatMap((piece) => (piece.position <= position ? piece.text : [])).join(""),
  ]);
}

const steppers = ["machine", "denotational", "cps", "msos", "escape"];

test.each(steppers)("%s has one event for each use of an operator", (engine) => {
  const text = `(callcc (fn k => (print "a"; throw k ())); print "b";
    prompt (fn () => (control (fn k => (print "c"; k ())); print "d"; abort ()));
    (print "e"; raise Div) handle Div => ())`;
  expect(momentsOf(engine, { text })).toEqual([
    ["capture", ""],
    ["resume", "a"],
    ["capture", "ab"],
    ["resume", "abc"],
    ["escape", "abcd"],
    ["raise", "abcde"],
  ]);
});

const examples = new URL("../../../examples/", import.meta.url);

test.each([
  ["sml/threads.sml", "sml"],
  ["scheme/threads.scm", "scheme"],
  ["racket/generators.rkt", "racket"],
  ...readdirSync(new URL("block", examples))
    .filter((name) => name.endsWith(".blk"))
    .map((name) => [`block/${name}`, "block"]),
])("the panes keep together on %s", (path, language) => {
  const subject = { text: readFileSync(new URL(path, examples), "utf8"), language };
  const expected = momentsOf(language === "block" ? "escape" : "denotational", subject);
  for (const engine of steppers) expect(momentsOf(engine, subject), engine).toEqual(expected);
});

test("the panes keep together on generated programs", () => {
  const specimens = specimensOf({ ...defaultPlan, seed: 1, generator: "typed" });
  let eventful = 0;
  for (let index = 0; index < 80; index++) {
    const specimen = specimens.at(index);
    const subject = { text: sourceOf(specimen), continuations: specimen.continuations };
    if (!(outlineOf("cps", subject).result?.steps < 500)) continue;
    const [expected, ...others] = steppers.map((engine) => momentsOf(engine, subject));
    others.forEach((moments, at) =>
      expect(moments, `${steppers[at + 1]}: ${subject.text}`).toEqual(expected),
    );
    if (expected.length > 1) eventful++;
  }
  expect(eventful).toBeGreaterThan(15);
});

const run = (length, ...positions) => ({
  length,
  events: positions.map((position) => ({ position })),
});

test("a jump counts from the pane that was stepped, and brings the others along", () => {
  const [a, b] = [run(10, 2, 5, 8), run(40, 10, 20)];
  const jump = (cursor, direction) =>
    toNeighbouringEvent(cursor, direction, { engine: "a", outline: a }, 3);
  const places = (cursor) => [positionOf(cursor, "a", a), positionOf(cursor, "b", b)];
  const between = moveTo(atEvent(0), "a", 3, a);
  expect(places(between)).toEqual([3, 0]);
  expect(places(jump(between, 1))).toEqual([5, 20]);
  expect(places(jump(between, -1))).toEqual([2, 10]);
  expect(places(jump(atEvent(2), 1))).toEqual([8, 40]);
  expect(places(jump(atEvent(3), 1))).toEqual([10, 40]);
  expect(places(jump(atEvent(Infinity), -1))).toEqual([8, 40]);
  expect(places(jump(atEvent(0), -1))).toEqual([0, 0]);
});
