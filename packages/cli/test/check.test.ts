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

describe("with no --fuel", () => {
  const fib = "fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2); fib 27";
  const generator = `
    datatype items = Done | Item of int * (unit -> items)
    fun from n = if n > 3000 then Done else (shift (fn k => Item (n, k)); from (n + 1))
    fun sum Done = 0 | sum (Item (n, more)) = n + sum (more ());
    sum (reset (fn () => from 1))`;

  test.each([
    ["fib 27", fib, "196418"],
    ["a generator of 3,000 items", generator, String((3000 * 3001) / 2)],
  ])("%s finishes on every engine", (_, source, value) => {
    expect(concord(["check", "--json", "--times", "-e", source]).json()).toMatchObject([
      {
        verdict: "agree",
        results: five.map((engine) => ({ engine, value, seconds: expect.any(Number) })),
      },
    ]);
  });

  test("an endless recursion is stopped while it is small", () => {
    const [{ verdict, results }] = concord([
      "check",
      "--json",
      "--engine",
      "cps,machine",
      "-e",
      "fun f x = 1 + f x; f 0",
    ]).json();
    expect(verdict).toBe("inconclusive");
    expect(results[0].message).toMatch(/out of memory.* 224 MiB/);
  });

  test("a long run has the user's rules, even from a pipe", () => {
    const input = "[12] val(V1) val(V2) --- apply(closure(Rho, I, V1), V2) -> 0";
    const program = "fun f n = if n = 0 then 7 else f (n - 1); f 60000";
    const [{ results }] = concord(
      ["check", "--json", "--engine", "cps,msos", "--rules", "-", "-e", program],
      { input },
    ).json();
    expect(results[1].steps).toBeGreaterThan(250_000);
    expect(results.map(({ value }) => value)).toEqual(["7", "0"]);
  });
});

test("an explicit --fuel bounds every engine, in a worker too", () => {
  const [{ results }] = concord([
    "check",
    "--json",
    "--fuel",
    "300000",
    "-e",
    "while true do ()",
  ]).json();
  expect(results.map(({ steps }) => steps)).toEqual(Array(5).fill(300_000));
});

test("shows a type error, and where the run went wrong, but still agrees", () => {
  const source = 'fun f x = 1 + x;\nf "a"';
  const { stdout, status } = concord(["check", "-e", source]);
  expect(stdout).toMatch(/^<eval>:2:\d+: type error: /m);
  expect(stdout).toMatch(/^<eval>:1:11: wrong: expected an integer, found "a"$/m);
  expect(status).toBe(0);
  expect(concord(["check", "--json", "-e", source]).json()).toMatchObject([
    { verdict: "agree", typeError: { line: 2 } },
  ]);
});

test("a recursive plug-in has the stack that it has under fuzz", () => {
  const cwd = folderWith({
    "deep.mjs": `const depth = (n) => (n === 0 ? 0 : 1 + depth(n - 1));
      export default { run: () => ({ status: "value", value: depth(25000) }) };`,
  });
  expect(concord(["check", "--engine", "machine,./deep.mjs", "-e", "25000"], { cwd }).status).toBe(
    0,
  );
});
