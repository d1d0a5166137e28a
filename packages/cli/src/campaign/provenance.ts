import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import type { FuzzReport } from "@concord/harness/search";
import manifest from "../../../../package.json" with { type: "json" };
import type { EngineOptions } from "../options.ts";
import { isPlugIn, readRuleFile } from "../select-engines.ts";

/** The same file, checked out with other line endings, is still the same file. */
const hashOf = (text: string): string =>
  createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");

/** What the engines are made of. `names` has one for each of `engine`. */
export function provenanceOf(
  { engine = [], rules = [] }: EngineOptions,
  names: readonly string[],
): FuzzReport["provenance"] {
  const plugIns = engine.flatMap((path, at): [string, string][] =>
    isPlugIn(path) && statSync(path).isFile()
      ? [[names[at]!, hashOf(readFileSync(path, "utf8"))]]
      : [],
  );
  return {
    concord: manifest.version,
    rules: rules.map((path) => hashOf(readRuleFile(path).text)),
    engines: Object.fromEntries(plugIns),
  };
}
