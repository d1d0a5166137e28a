import { readdirSync, readFileSync } from "node:fs";
import { machine } from "@concord/abstract-machine";
import { Char, constructorTag, Data, execute, listOf, nil, showSchemeValue } from "@concord/core";
import { readScheme } from "@concord/scheme";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "./run-scheme.ts";

const awkward = fc.constantFrom(..."ab1.+-/ei@#|\\'`,;:\"()[]{} \n\t\0\x7f\xa0’λx😀");
const character = fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1, maxLength: 1 }));
const text = fc.string({ unit: character, maxLength: 5 });

const { datum } = fc.letrec((tie) => ({
  datum: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.boolean(),
      fc.integer(),
      fc.bigInt({ min: 2n ** 60n }),
      text,
      fc.oneof(text, fc.constantFrom("quote", "unquote")).map(Symbol.for),
      character.map((each) => Char.of(each.codePointAt(0))),
    ),
    fc
      .tuple(fc.array(tie("datum"), { maxLength: 3 }), fc.option(tie("datum"), { nil, freq: 2 }))
      .map(([elements, tail]) => listOf(elements, tail)),
    fc
      .array(tie("datum"), { maxLength: 3 })
      .map((elements) => new Data(constructorTag("vector", elements.length), elements)),
  ),
}));

/** The same for equal data, whether or not a vector holds its elements in refs. */
const plain = (value) =>
  value instanceof Data
    ? [value.tag.name, ...value.fields.map((field) => plain(field.contents ?? field))]
    : value;

test.each(["scheme", "racket"])("in %s, what is printed reads back as itself", (dialect) => {
  const readsBack = (value) => {
    const printed = showSchemeValue(value, dialect);
    const source = dialect === "racket" ? `(raise ${printed})` : `(raise '${printed})`;
    let raised;
    execute(machine, read(source, dialect).term, { show: (answer) => ((raised = answer), "") });
    expect(plain(raised), printed).toEqual(plain(value));
  };
  fc.assert(fc.property(datum, readsBack), { seed: 1, numRuns: 400 });
});

const folder = new URL("programs/", import.meta.url);
const lines = readdirSync(folder)
  .filter((name) => !name.endsWith(".out"))
  .flatMap((name) => readFileSync(new URL(name, folder), "utf8").split(/^(?=\()/m));

const scraps = [
  "",
  "...",
  " . ",
  "()",
  "_",
  "else",
  "=>",
  "#:when",
  "#;",
  "x",
  "1",
  ",@",
  "#(",
  "define",
];

/** Swaps a token for a scrap, or for another part of the text. */
const damaged = fc
  .tuple(
    fc.constantFrom(...lines),
    fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...scraps), fc.nat(), character)), {
      minLength: 1,
      maxLength: 2,
    }),
  )
  .map(([source, edits]) => {
    const tokens = source.match(/\([^()]*\)(?= )|[^\s()[\]]+|./gs);
    for (const [at, scrap] of edits) {
      tokens[at % tokens.length] =
        typeof scrap === "number" ? tokens[scrap % tokens.length] : scrap;
    }
    return tokens.join("");
  });

test("damaged text is refused at a position, or runs without a crash", () => {
  const survives = (source, dialect) => {
    const result = readScheme(source, dialect);
    if (result._tag === "Right") {
      const show = (value) => showSchemeValue(value, dialect);
      const { status, message } = execute(machine, result.right.term, { fuel: 2000, show });
      expect(status, message).not.toBe("crash");
    } else {
      const { start, end } = result.left.span;
      expect(start >= 0 && start < end && end <= source.length, result.left.message).toBe(true);
    }
  };
  fc.assert(fc.property(damaged, fc.constantFrom("scheme", "racket"), survives), {
    seed: 2,
    numRuns: 1000,
  });
});
