// Each program here stands beside what SML/NJ 110.79 prints for it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { engineNamed } from "../../src/engines.ts";
import { programOf } from "../running.ts";

const folder = new URL("programs/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), "utf8");

test.each(readdirSync(folder).filter((name) => name.endsWith(".sml")))("%s", (name) => {
  const { status, output } = engineNamed("machine").run(programOf(read(name)));
  expect({ status, output }).toEqual({
    status: "value",
    output: read(name.replace(".sml", ".out")),
  });
});
