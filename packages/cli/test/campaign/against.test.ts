import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { concord, folderWith, isInstalled } from "../concord.ts";

test.skipIf(!isInstalled("guile"))("a Scheme that adds where it should subtract is caught", () => {
  const script = `sed 's/(- /(+ /g' "$1" > "$1.scm" && exec guile --no-auto-compile "$1.scm"`;
  const cwd = folderWith({ "broken.sh": script });
  const against = ["--against", "sh " + join(cwd, "broken.sh") + " {}", "--lang", "scheme"];
  const campaign = ["--engine", "machine", "--features", "none", "--seed", "1", "--count", "20"];
  const run = concord(
    ["fuzz", ...against, ...campaign, "--max-failures", "1", "--out", ".", "--json"],
    { cwd },
  );
  const [{ findings, compared, programs }] = run.json();
  expect([run.status, compared]).toEqual([1, programs]);
  const [{ size, file, external }] = findings;
  expect([size, external.program]).toEqual([3, expect.stringContaining("(- ")]);
  const saved = (suffix: string) => readFileSync(join(cwd, file.replace(".sml", suffix)), "utf8");
  expect(saved("-standalone.scm")).toBe(external.program);
  expect(saved("-standalone.out")).toBe(external.expected);
});
