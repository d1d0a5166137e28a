import { describe, expect, test } from "vitest";
import { errorOf, typesOf } from "./inferring.ts";
import { programs } from "./smlnj/programs.js";
import recorded from "./smlnj/recorded.json" with { type: "json" };

const cases = programs.map((program) => ({ ...program, ...recorded.answers[program.name] }));

describe(recorded.implementation, () => {
  test("has answered for every program", () => {
    expect(Object.keys(recorded.answers)).toEqual(programs.map(({ name }) => name));
  });

  test.each(cases.filter(({ types }) => types))(
    "gives the same types: $name",
    ({ text, types }) => {
      expect(typesOf(text)).toEqual(types);
    },
  );

  test.each(cases.filter(({ error }) => error))("also rejects $name", ({ text, lines }) => {
    const error = errorOf(text);
    expect(error.message).toMatch(
      /^(type error|signature mismatch|the type|the constructor|unbound type variable)/,
    );
    expect(error.line).toBeGreaterThanOrEqual(lines[0]);
    expect(error.line).toBeLessThanOrEqual(lines[1]);
  });
});
