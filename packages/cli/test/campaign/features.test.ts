import { allFeatures, basicFeatures } from "@concord/core";
import { expect, test } from "vitest";
import { concord, folderWith } from "../concord.ts";

/** Runs a command beside a plug-in that declares these features, and answers 0. */
function withPlugIn(features, args) {
  const source = `export default { name: "mine", features: ${JSON.stringify(features)}, run: () => ({ status: "value", value: 0 }) };`;
  return concord(args, { cwd: folderWith({ "mine.mjs": source }) });
}

const fuzz = ["fuzz", "--engine", "machine,./mine.mjs", "--jobs", "1", "--seed", "1"];

test("`fuzz` enumerates only what a plug-in shares with the other engines", () => {
  const args = [...fuzz, "--enumerate", "2", "--json"];
  const [report] = withPlugIn(["abort"], args).json();
  // 0 and 1, three functions, and two aborts.
  expect(report).toMatchObject({ features: ["abort"], programs: 7, inconclusive: 0 });
});

test("`equiv` gives a plug-in that declares nothing the basic features", () => {
  const args = ["equiv", "--engine", "./mine.mjs", "--count", "50", "--json", "f ()", "f ()"];
  expect(withPlugIn(undefined, args).json()).toMatchObject([
    { features: basicFeatures, unfinished: 0 },
  ]);
});

test("the report says which features it had", () => {
  const args = ["fuzz", "--engine", "machine,cps", "--jobs", "1", "--count", "1"];
  const features = allFeatures.filter((each) => each !== "wind").join(",");
  expect(concord([...args, "--features", features]).stdout).toMatch(/features +all but wind\n/);
});

test.each([
  [
    ["abort"],
    [...fuzz, "--features", "abort,wind"],
    "mine lacks wind; --features can be at most abort",
  ],
  [["winds"], fuzz, "`features` must be an array of some of"],
  [[], ["generate", "--lang", "c", "--out", "suite", "--features", "tags"], "C lacks tags"],
])("refuses features that cannot be had: %j, %j", (features, args, message) => {
  expect(withPlugIn(features, args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
