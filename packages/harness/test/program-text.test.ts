import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beyondTarget, printStandalone } from "@concord/emit";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { asModules } from "../../../scripts/bundle-options.mjs";
import { readProgram } from "../src/program.ts";

test("a file with CRLF line ends is inlined as the same text", async () => {
  const folder = mkdtempSync(join(tmpdir(), "concord-text-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const text = '(define a "\\r\\n")\n(define b `(${a}))\n';
  const file = join(folder, "library.scm");
  writeFileSync(file, text.replaceAll("\n", "\r\n"));
  const options = { entryPoints: [file], outdir: folder, banner: {}, write: false };
  const [bundle] = (await build({ ...asModules, ...options })).outputFiles;
  const inlined = await import(`data:text/javascript;base64,${btoa(bundle.text)}`);
  expect(inlined.default).toBe(text);
});

test("the Scheme runtime gives up in the words that the judge looks for", () => {
  const { term } = readProgram("(write 'a)", "scheme", {}).right;
  expect(printStandalone(term, "guile").right).toContain(`"\\n${beyondTarget}: "`);
});
