import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { concord, folderWith, isInstalled } from "./concord.ts";

test("the text that `rules` prints loads again, and changes nothing", () => {
  const { stdout } = concord(["rules"]);
  const cwd = folderWith({ "all.rules": stdout });
  expect(concord(["rules", "--rules", "all.rules"], { cwd })).toMatchObject({ status: 0, stdout });
});

test("--json gives a line for each rule of the chosen funcon and variant", () => {
  const lines = concord(["rules", "--json", "--engine", "msos-reset", "reset"]).json();
  expect(lines.map(({ rule }) => rule)).toEqual(["27", "28", "29"]);
  expect(lines[0]).toMatchObject({ premises: ["val(V)"], conclusion: "reset(V) -> V" });
});

test.each([
  [["promt"], "did you mean `prompt`?"],
  [["--engine", "machine"], "machine is not an msos engine"],
  [["--rules", "bad.rules"], "bad.rules:2:11: the metavariable `Y` is not bound yet"],
])("rules %j is bad input", (args, message) => {
  const cwd = folderWith({ "bad.rules": "[a]\n  f(X) -> Y\n" });
  const { status, stdout, stderr } = concord(["rules", ...args], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test("fuzzing finds the mistake in the example rule file", () => {
  const rules = ["--engine", "machine,msos", "--rules", "examples/rules/forgotten-prompt.rules"];
  const campaign = ["--seed", "1", "--count", "10", "--jobs", "1", "--out", folderWith()];
  const { status, json } = concord(["fuzz", ...rules, ...campaign, "--json"]);
  expect(status).toBe(1);
  expect(json().at(-1).findings).not.toEqual([]);
});

test.skipIf(!isInstalled("pdflatex"))("the LaTeX compiles, whatever a user's rule holds", () => {
  const odd = String.raw`inherited a_b = "%"
    [odd_name] a_b X_1 |- 'f\\end{document} é😀'(X_1, #"$", #{a = _}) -> ["\\input{x} & ~^#", $s]`;
  const args = ["rules", "--format", "latex", "--rules", "odd.rules"];
  const { stdout } = concord(args, { cwd: folderWith({ "odd.rules": odd }) });
  const latex = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "rules.tex"], {
    cwd: folderWith({ "rules.tex": stdout }),
    encoding: "utf8",
  });
  expect(latex.stdout).toContain("Output written on rules.pdf");
  expect(latex.stdout).not.toContain("Overfull");
  expect(stdout).not.toContain("\\input");
});
