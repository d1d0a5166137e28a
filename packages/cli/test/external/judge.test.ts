// The implementations here are functions of the file's text, and run in this process.
import { core } from "@concord/core";
import { beyondTarget, engineNamed, readProgram } from "@concord/harness";
import { agreedBy } from "../../src/external/agreed.ts";
import { expect, test } from "vitest";
import { judge, renderTrial, shrinkAgainst } from "../../src/external/index.ts";
import { splitCommand } from "../../src/external/split-command.ts";

const machine = engineNamed("machine");

function agreed(text) {
  const program = readProgram(text, "sml").right;
  return { program, outcome: machine.run(program) };
}

function scheme(text) {
  const { status, output } = machine.run(readProgram(text, "scheme").right);
  return { stdout: output, stderr: "", ending: status === "value" ? "finished" : "failed" };
}

function implementation(run, more = {}) {
  const files = [];
  const counted = async (text) => (files.push(text), run(text));
  return { name: "mock", target: "scheme", startUp: 0, timeout: 1, files, run: counted, ...more };
}

const programs = Array.from({ length: 16 }, (_, index) => agreed(`${100 + index}`));

async function faults(mock, among = programs) {
  const trials = await judge(mock, among);
  expect(trials.map(({ program }) => program)).toEqual(among.map(({ program }) => program));
  return trials.flatMap(({ verdict, fault, outcome }) =>
    verdict === "agree" ? [] : [`${outcome.value} ${fault ?? verdict}`],
  );
}

const onMachine = { agreed: async (program, fuel) => agreedBy([machine], program, fuel) };

test("programs that pass share one process", async () => {
  const mock = implementation(scheme);
  expect(await faults(mock)).toEqual([]);
  expect(mock.files).toHaveLength(1);
});

test("a crash blames one program, and the later ones still run", async () => {
  const mock = implementation((text) => scheme(text.replace("105", "(car 0)")));
  expect(await faults(mock)).toEqual(["105 failure"]);
  expect(mock.files).toHaveLength(3);
});

test("a file that does not compile is halved until the cause is alone", async () => {
  const refused = { stdout: "", stderr: "syntax error", ending: "failed" };
  const mock = implementation((text) => (text.includes("111") ? refused : scheme(text)));
  expect(await faults(mock)).toEqual(["111 failure"]);
  expect(mock.files.length).toBeLessThan(10);
});

test("a failure after the right output is still a failure", async () => {
  const run = (text) => ({ ...scheme(text), ending: text.includes("102") ? "failed" : "finished" });
  expect(await faults(implementation(run))).toEqual(["102 failure"]);
});

test("what goes wrong only in a batch is no finding", async () => {
  const run = (text) => scheme(text.includes("100") ? text.replace("103", "0") : text);
  expect(await faults(implementation(run))).toEqual([]);
});

test("neither a banner nor a program's own text is taken for a marker", async () => {
  const run = (text) => scheme(`(display "Welcome")${text.replace("101", "0")}`);
  const mock = implementation(run, { talkative: true });
  const among = [agreed('print "CONCORDMARK"'), ...programs];
  expect(await faults(mock, among)).toEqual(["101 wrong output"]);
  expect(mock.files).toHaveLength(2);
});

test("a time-out is a hang only if the program is short", async () => {
  const mock = implementation(() => ({ stdout: "", stderr: "", ending: "time-out" }));
  const long = agreed("let fun f 0 = 2 | f n = f (n - 1) in f 100000 end");
  expect(await faults(mock, [agreed("1"), long])).toEqual(["1 hang", "2 inconclusive"]);
});

test("a run beyond its target, or a program that goes wrong, decides nothing", async () => {
  const mock = implementation(() => ({ stdout: `\n${beyondTarget}\n`, ending: "failed" }));
  const trials = await judge(mock, [agreed("1"), agreed("1 2")]);
  expect(trials.map(({ verdict }) => verdict)).toEqual(["inconclusive", "inconclusive"]);
});

test("shrinking keeps the kind of fault", async () => {
  // The smallest program of all fails too, but by crashing.
  const mock = implementation((text) =>
    scheme(text.replaceAll("(abs ", "(- ").replaceAll("(lambda () 0)", "(car 0)")),
  );
  const [failed] = await judge(mock, [agreed("7 + abs 5")]);
  const { trial, shrunk } = await shrinkAgainst(mock, failed, onMachine);
  expect(shrunk).toBe(true);
  expect(renderTrial(mock, trial)).toEqual([
    "mock prints something else",
    "    (abs 1)",
    '  expected: "\\n=> 1\\n"',
    '  printed:  "\\n=> -1\\n"',
  ]);
});

test("shrinking keeps names that the fault depends on", async () => {
  const twice = /\(let\* \(\((\w+) .*\(\1 /;
  const mock = implementation((text) => scheme(twice.test(text) ? "(car 0)" : text));
  const a = core.variable("a");
  const term = core.letIn(
    [core.val("a", core.constant(30)), core.val("a", a)],
    core.primitive("abs", [a]),
  );
  const program = { language: "sml", term };
  const [failed] = await judge(mock, [{ program, outcome: machine.run(program) }]);
  const { trial } = await shrinkAgainst(mock, failed, onMachine);
  expect(trial.test.standalone.expression).toMatch(/^\(let\* \(\(a 0\) \(a \w\)\) a\)$/);
});

test("a command is split as a shell would, with nothing expanded", () => {
  expect(splitCommand(String.raw` a 'b c'd "e \"f\"" g\ h $HOME $(x) '|' ''  {} `)).toEqual([
    ...["a", "b cd", 'e "f"', "g h", "$HOME", "$(x)", "|", "", "{}"],
  ]);
});
