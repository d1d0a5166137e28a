import { expect, test } from "vitest";
import { concord } from "./concord.ts";

const translate = (to, source) => concord(["translate", "--to", to, "-e", source]);

const abb = `exception E
  val () = prompt (fn () => (print "A"; control (fn k => (k (); k ())); print "B"; raise E) handle E => ())`;

test.each([
  ["core", "sml"],
  ["cps", "sml"],
  ["funcons", "funcons"],
  ["block", "block"],
])("--to %s prints a program that reads back, with the same output", (to, lang) => {
  const run = concord(["run", "--json", "--lang", lang, "-"], { input: translate(to, abb).stdout });
  expect(run.json()).toMatchObject([{ status: "value", output: "ABB" }]);
});

test("--to cps leaves no control operator or handler", () => {
  expect(translate("cps", abb).stdout).not.toMatch(
    /\b(prompt|control|callcc|letcc|throw|handle|raise)\b/,
  );
});

test("--to cps gives the type of Lemma 3.2 on the paper's fragment", () => {
  expect(translate("cps", "letcc k in throw k 1 end").stdout).toContain("(int -> ans) -> ans");
});

test("what a target cannot express is refused by name", () => {
  expect(translate("c", "callcc (fn k => 1)")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/\bC\b/),
  });
});
