// `record-names.mjs` took the names from Racket and Guile.
import { readScheme } from "@concord/scheme";
import { expect, test } from "vitest";
import names from "../../../scheme/src/library/standard-names.json" with { type: "json" };
import { run } from "./run-scheme.ts";

function isProvidedOrRefused(name, dialect) {
  const text = `(procedure? |${name}|)`;
  const result = readScheme(text, dialect);
  if (result._tag === "Left") return result.left.message.startsWith(`\`${name}\` is `);
  return result.right.warnings.length === 0 && run(text, dialect).status === "value";
}

test.each(["racket", "scheme"])(
  "each name of real %s is provided, or refused by name",
  (dialect) => {
    const all = names[dialect].split(" ");
    expect(all.length).toBeGreaterThan(1000);
    expect(all.filter((name) => !isProvidedOrRefused(name, dialect))).toEqual([]);
  },
);
