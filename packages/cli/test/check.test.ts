import { describe, expect, test } from "vitest";
import { concord, folderWith } from "./concord.ts";

const five = ["msos", "denotational", "cps", "machine", "escape"];
const abb = `prompt (fn () => (print "A"; control (fn k => (k (); k ())); print "B")); 15`;

test("prints a row for each engine, then the verdict", () => {
  const { status, stdout } = concord(["check", "-e", abb]);
  for (const engine of five)
    expect(stdout).toMatch(new RegExp(`^  ${engine} +15 +"ABB" +\\d+`, "m"));
  expect(stdout).toMatch(/^agree: 5 engines/m);
  expect(status).toBe(0);
});

test("gives a JSON line for each file, and a bad file does not stop the others", () => {
  const cwd = folderWith({ "a.sml": abb, "b.sml": "val k = 1\n\nval q = kk" });
  const { status, json } = concord(["check", "--json", "b.sml", "none.sml", "a.sml"], { cwd });
  expect(json()).toMatchObject([
    { file: "b.sml", error: { message: expect.stringContaining("kk"), line: 3, column: 9 } },
    { file: "none.sml", error: { message: "no such file" } },
    {
      file: "a.sml",
      verdict: "agree",
      results: five.map((engine) => ({
        engine,
        status: "value",
        value: "15",
        output: "ABB",
        steps: expect.any(Number),
      })),
    },
  ]);
  expect(status).toBe(2);
});

test("shows the source line of a fault, and a likely name", () => {
  const { status, stderr } = concord(["check", "-"], { input: "val q = calcc (fn k => 1)" });
  expect(stderr).toMatch(
    /^<stdin>:1:9: .*calcc.*\n.*val q = calcc \(fn k => 1\)\n.*\^{5} did you mean `callcc`\?/,
  );
  expect(status).toBe(2);
});

test("an endless loop is inconclusive, with a hint about fuel", () => {
  const { status, stdout } = concord(["check", "--fuel", "10000", "-e", "while true do ()"]);
  expect(stdout).toMatch(/^inconclusive: .*\n.*--fuel/m);
  expect(status).toBe(3);
});

test("the lowest exit code that is not zero wins", () => {
  const files = ["-e", "while true do ()", "-e", "(", "examples/rule34/stale-handler.sml"];
  const check = (...args) => concord(["check", "--fuel", "1000", ...args]).status;
  expect(check(...files)).toBe(2);
  expect(check("--engine", "machine,msos-rule34", ...files)).toBe(1);
});

test("shows the type, but does not need one", () => {
  const { json } = concord([
    "check",
    "--json",
    "-e",
    "[callcc (fn k => 1)]",
    "-e",
    `if true then 1 else "a"`,
  ]);
  expect(json().map(({ verdict, type }) => [verdict, type])).toEqual([
    ["agree", "int list"],
    ["agree", undefined],
  ]);
});

test("shows where two outputs first differ", () => {
  const source = `exception E; print "same "; print (callcc (fn k => raise E) handle E => "caught") handle E => print "escaped"`;
  const { stdout } = concord(["check", "--engine", "machine,msos-rule34", "-e", source]);
  expect(stdout).toContain("They first differ in the output, at line 1, column 6");
});

describe("rule 34 as printed", () => {
  // The first answer is Racket's. The second is that of the rule, encoded with Racket's `control`.
  test.each([
    ["raise-in-callcc", { value: "1" }, { status: "exception", value: "E" }],
    ["stale-handler", { status: "exception", value: "E" }, { value: "2" }],
    ["control-after-throw", { value: "21" }, { value: "11" }],
  ])("disagrees on %s", (name, ...results) => {
    const file = `examples/rule34/${name}.sml`;
    const { status, json } = concord(["check", "--json", "--engine", "machine,msos-rule34", file]);
    expect(json()).toMatchObject([{ verdict: "disagree", results }]);
    expect(status).toBe(1);
  });
});

describe("a block program", () => {
  const input =
    "var x := 1;\nnew esc l = print 0 in\n  new proc p(:) = esc l in new var x := 9 in p(:) ni ni\nni;\nprint x";

  test("also runs on each weaker definition that admits it", () => {
    const [report] = concord(["check", "--json", "--lang", "block", "-e", "print 1"]).json();
    const weaker = ["escape-none", "escape-single", "escape-multiple", "escape-block"];
    expect(report.results.map(({ engine }) => engine)).toEqual([...five, ...weaker]);
  });

  test("is unsupported by a definition that is too weak, which points at the jump", () => {
    const args = [
      "check",
      "--json",
      "--lang",
      "block",
      "--engine",
      "escape,machine,escape-block",
      "-",
    ];
    const [{ verdict, results }] = concord(args, { input }).json();
    expect(results).toMatchObject([
      { output: "0\n1\n" },
      { output: "0\n1\n", via: "core" },
      { status: "unsupported", line: 3, column: 19 },
    ]);
    expect(verdict).toBe("agree");
  });
});

describe("an engine of one's own", () => {
  test("is loaded from TypeScript", () => {
    const engines = "machine,./examples/engines/substitution.ts";
    const [{ verdict, results }] = concord([
      "check",
      "--json",
      "--engine",
      engines,
      "-e",
      abb,
    ]).json();
    expect([verdict, results[1].engine]).toEqual(["agree", "substitution"]);
  });

  test("that throws has crashed, which is a disagreement", () => {
    const cwd = folderWith({
      "mine.ts": `export default { name: "mine", run(): never { throw new Error("oops"); } };`,
    });
    const { status, json } = concord(
      ["check", "--json", "--engine", "machine,./mine.ts", "-e", "1"],
      { cwd },
    );
    expect(json()[0].results[1]).toMatchObject({ status: "crash", message: "oops" });
    expect(status).toBe(1);
  });
});
