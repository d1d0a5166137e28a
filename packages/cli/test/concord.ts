// Runs the built command, as a user would. `npm test` builds it first.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const cli = join(root, "dist/cli.js");

export function concord(args, { input = "", cwd = root, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    input,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "", FORCE_COLOR: "", ...env },
    maxBuffer: 2 ** 26,
    timeout: 170_000,
  });
  const json = () =>
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, json };
}

/** A folder that holds `files`, and lasts until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "concord-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

export const isInstalled = (program) => !spawnSync(program, ["--version"], { input: "" }).error;
