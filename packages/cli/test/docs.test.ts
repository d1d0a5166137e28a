// Runs each `$ concord …` line in the manual's console blocks, and compares what it shows.
// There, `…` stands for any text, and a line of only `…` for any lines.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, folderWith, root } from "./concord.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(join(root, page), "utf8") }));

const trimmed = (text) => text.replace(/ +$/gm, "").trimEnd();

function patternOf(shown) {
  const line = (text) =>
    text.trim() === "…"
      ? "(.*\n)*"
      : `${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*")}\n`;
  return new RegExp(`^${trimmed(shown).split("\n").map(line).join("")}$`);
}

const commandsIn = (text) =>
  [...text.matchAll(/^```console\n([^]*?)^```/gm)]
    .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
    .map((entry) => /^((?:.*\\\n)*.*)\n([^]*)$/.exec(entry).slice(1));

describe.each(pages)("$page", ({ page, text }) => {
  const commands = commandsIn(text);

  if (commands.length > 0) {
    test("its commands print what it shows", () => {
      // One folder for the page, so that a command can use the files that an earlier one wrote.
      const cwd = folderWith();
      for (const name of ["examples", "bench"]) symlinkSync(join(root, name), join(cwd, name));
      for (const [command, shown] of commands) {
        const script = `exec 2>&1; node=$0 cli=$1; concord() { "$node" "$cli" "$@"; }; ${command}`;
        const env = { ...process.env, NO_COLOR: "1" };
        const { stdout } = spawnSync("sh", ["-c", script, process.execPath, cli], {
          cwd,
          env,
          encoding: "utf8",
        });
        expect.soft(`${trimmed(stdout)}\n`, command).toMatch(patternOf(shown));
      }
    });
  }

  test("its links and paths lead somewhere", () => {
    const prose = text.replace(/^```[^]*?^```/gm, "");
    const links = [...prose.replace(/`[^`]*`/g, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      ([, link]) => join(dirname(page), link),
    );
    const paths = [...prose.matchAll(/`((?:packages|examples|bench|scripts)\/[\w./-]*)`/g)].map(
      ([, path]) => path,
    );
    expect([...links, ...paths].filter((path) => !existsSync(join(root, path)))).toEqual([]);
  });
});
