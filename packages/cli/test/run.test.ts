import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { cli, concord } from "./concord.ts";

test.each([
  ["a value follows the output", ["-e", `print "a\\n"; 1 + 1`], 0, "a\n2\n", /^$/],
  ["unit is not printed", ["-e", `print "a"`], 0, "a", /^$/],
  [
    "an uncaught exception",
    ["-e", `print "a\\n"; raise Fail "b"`],
    1,
    "a\n",
    /uncaught exception Fail "b"/,
  ],
  ["an ill-typed operation", ["-e", "1 2"], 1, "", /wrong/],
  ["bad input", ["-e", "1 +"], 2, "", /^<eval>:1:\d+: /],
  ["an unknown engine", ["--engine", "machin", "-e", "1"], 2, "", /did you mean `machine`/],
  ["a bad number", ["--fuel", "lots", "-e", "1"], 2, "", /whole number/],
  ["no fuel left", ["--fuel", "100", "-e", "while true do ()"], 3, "", /--fuel/],
  [
    "a Racket module prints its own results",
    ["--lang", "racket", "-e", "(list 1 'a) (void) 2"],
    0,
    "'(1 a)\n2\n",
    /^$/,
  ],
])("%s", (_case, args, status, stdout, stderr) => {
  expect(concord(["run", ...args])).toMatchObject({
    status,
    stdout,
    stderr: expect.stringMatching(stderr),
  });
});

test.each(["msos", "denotational", "cps", "machine", "escape"])(
  "endless recursion on %s stops before memory runs out",
  (engine) => {
    const args = ["run", "--engine", engine, "-e", "fun f n = 1 + f (n + 1); f 0"];
    const { status, stderr } = concord(args, { env: { NODE_OPTIONS: "--max-old-space-size=200" } });
    expect([status, stderr]).toEqual([3, expect.stringContaining("out of memory")]);
  },
);

test("a closed pipe ends an endless program quietly", () => {
  const script = `"$0" "$1" run -e 'while true do print "y\\n"' | head -n 1`;
  const { stdout, stderr } = spawnSync("sh", ["-c", script, process.execPath, cli], {
    encoding: "utf8",
  });
  expect([stdout, stderr]).toEqual(["y\n", ""]);
});

test("colour can be forced into a pipe, and NO_COLOR wins", () => {
  const coloured = (env) => concord(["check", "-e", "1"], { env }).stdout.includes("\x1b[");
  expect([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(coloured)).toEqual([
    false,
    true,
    false,
  ]);
});

test("every command's help has an example", () => {
  const listed = concord(["--help"]).stdout.split("Commands:")[1];
  const commands = [...listed.matchAll(/^ {2}(?!help|concord)([a-z]+)/gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(["check", "run", "fuzz", "playground"]));
  for (const name of commands)
    expect(concord([name, "--help"]).stdout).toMatch(new RegExp(`Examples?:\n.*concord ${name}`));
});

test("a program that exits with failure makes `run` exit with 1", () => {
  const program = "1 + reset (fn () => OS.Process.exit 3)";
  const { status, stdout } = concord(["run", "--json", "-e", program]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ status: "value", value: "()", exitStatus: 3 });
});

test.each([
  ['explode (doubled ("a", 24))', "at most 15000000 elements"],
  ['explode (doubled ("a", 23))', "out of memory"],
  [
    'val l = List.tabulate (40, fn _ => doubled ("a", 24)); (map size l, length l)',
    "out of memory",
  ],
])("on a small heap, %s stops the run and not the process", (text, message) => {
  const program = `fun doubled (s, 0) = s | doubled (s, n) = doubled (s ^ s, n - 1); ${text}`;
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  expect(concord(["run", "--json", "-e", program], { env }).json()).toMatchObject([
    { status: "out-of-fuel", message: expect.stringContaining(message) },
  ]);
});
