// Installs the package outside the checkout, as a user would. It needs the npm registry.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "./install.mjs";

const folder = mkdtempSync(join(tmpdir(), "concord-package-"));
const [bin, examples] = [
  join(folder, "node_modules/.bin/concord"),
  "node_modules/concord/examples",
];
const run = (program, args, cwd = folder) => execFileSync(program, args, { cwd, encoding: "utf8" });
const lastJson = (...args) =>
  JSON.parse(
    run(bin, [...args, "--json"])
      .trimEnd()
      .split("\n")
      .at(-1),
  );

/** What the compiler complains of. */
const tsc = (...args) =>
  spawnSync(
    process.execPath,
    [
      join(root, "node_modules/typescript/bin/tsc"),
      ...["--strict", "--module", "nodenext", "--target", "es2023"],
      ...args,
    ],
    { cwd: folder, encoding: "utf8" },
  ).stdout;

beforeAll(() => {
  const tarball = run("npm", ["pack", "--silent", "--pack-destination", folder], root)
    .trim()
    .split("\n")
    .at(-1);
  writeFileSync(join(folder, "package.json"), `{ "private": true, "type": "module" }`);
  run("npm", ["install", "--no-audit", "--no-fund", `./${tarball}`]);
  copyFileSync(join(folder, examples, "engines/substitution.ts"), join(folder, "mine.ts"));
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("checks a shipped example", () => {
  expect(lastJson("check", `${examples}/rule34/control-after-throw.sml`)).toMatchObject({
    verdict: "agree",
  });
});

test("fuzzes a TypeScript engine in workers", () => {
  const summary = lastJson(
    "fuzz",
    "--engine",
    "machine,./mine.ts",
    "--jobs",
    "2",
    "--count",
    "200",
    "--seed",
    "1",
  );
  expect(summary).toMatchObject({ programs: 200, findings: [] });
});

test("serves the playground", async () => {
  const server = spawn(bin, ["playground", "--port", "0"], { cwd: folder });
  onTestFinished(() => server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
  const page = await (await fetch(address)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
  expect(script.status).toBe(200);
});

test.each([
  ["dist", "core", "fastest-levenshtein", "LICENSE.md"],
  ["dist", "core", "fp-ts", "LICENSE"],
  ["dist/playground", "playground", "preact", "LICENSE"],
])("%s has the licence of %s's %s", (bundles, user, library, file) => {
  const notice = readFileSync(join(root, "packages", user, "node_modules", library, file), "utf8");
  const shipped = readFileSync(
    join(folder, "node_modules/concord", bundles, "licences.txt"),
    "utf8",
  );
  expect(shipped).toContain(`== ${library} ==\n\n${notice.trim()}`);
});

test("has a typed import", () => {
  const program = `
    import { check, run, type Verdict } from "concord";
    const verdict: Verdict = check("callcc (fn k => throw k 1)").verdict;
    // @ts-expect-error: fuel is a number
    export const misuse = () => run("1", { fuel: "lots" });
    console.log(verdict);`;
  writeFileSync(join(folder, "use.ts"), program);
  expect(tsc("use.ts", "mine.ts")).toBe("");
  expect(run(process.execPath, ["use.js"])).toBe("agree\n");
});

test("a program sees the kinds of a later feature only if it asks for that feature", () => {
  const program = `
    import { arbitraries, check, parse, print, run } from "concord";
    import type { Engine, Feature, Host, Subject, Term } from "concord";
    import mine from "./mine.js";
    type Kind =
      | "variable" | "constant" | "lambda" | "apply" | "letcc" | "throw" | "operation" | "if" | "case"
      | "let" | "handle" | "prompt" | "reset" | "control" | "shift" | "abort" | "raise" | "ignore";
    const kindOf = (term: Term): Kind => (term.kind === "lambda" ? kindOf(term.body) : term.kind);

    const parsed: ReturnType<typeof parse> = parse("1");
    if ("right" in parsed && "term" in parsed.right) kindOf(parsed.right.term);
    const direct = parse("1", { language: "racket" });
    if ("right" in direct && "term" in direct.right) kindOf(direct.right.term);
    const ofSubject = (it: Subject) => typeof it !== "string" && "kind" in it && kindOf(it);
    const features: Feature[] = ["callcc"];
    arbitraries.typedTerms().map(kindOf);
    arbitraries.typedTerms({ features }).map(kindOf);
    arbitraries.untypedTerms({ features: ["refs", "shift"], size: 3 }).map(kindOf);
    const host: Host = { step() {}, print() {}, operate: () => 0, observe: undefined, cover: undefined };
    const runOn = <Input>(engine: Engine<Input>, input: Input) => engine.run(input, host);
    run("1", {
      engine: { name: "", description: "", run: (term) => ({ status: "value", value: kindOf(term) }) },
    });

    const wide = arbitraries.typedTerms({ features: ["callcc", "wind"] });
    wide.map((term): Kind | "dynamicWind" => term.kind);
    wide.map((term) => [print(term), check(term, { engines: ["machine", mine] })]);
    const tagged = parse<"tags">("hasPrompt defaultTag");
    if ("right" in tagged && "term" in tagged.right) tagged.right.term.kind === "hasPrompt";
    const wind: Term<"tags" | "wind"> = { kind: "dynamicWind", operands: [] };
    // @ts-expect-error: these terms may hold winds
    wide.map(kindOf);
    // @ts-expect-error: likewise
    const narrow: Term<"tags"> = wind;
    // @ts-expect-error: only an EngineWith may claim a later feature
    const claimed: Engine["features"] = ["wind"];`;
  writeFileSync(join(folder, "kinds.ts"), program);
  expect(tsc("--noEmit", "kinds.ts")).toBe("");
});

test("the released engine and API example still type-check", () => {
  cpSync(join(root, "released/8717c0e"), join(folder, "released"), { recursive: true });
  symlinkSync(join(root, "node_modules/vitest"), join(folder, "node_modules/vitest"), "junction");
  const files = ["released/substitution.ts", "released/laws.test.ts"];
  expect(tsc("--noEmit", "--skipLibCheck", ...files)).toBe("");
});

// The package `node` holds each version's binary. Its own folder keeps that off Concord's PATH.
describe.each(["20.19.0", "22", "24"])("on Node %s", (version) => {
  const prefix = join(folder, `node-${version}`);
  const node = (...args) => run(join(prefix, "node_modules/node/bin/node"), args);
  const concord = (...args) =>
    JSON.parse(node("node_modules/concord/dist/cli.js", ...args, "--json"));

  beforeAll(() => {
    const quickly = ["--no-audit", "--no-fund", "--prefer-offline"];
    run("npm", ["install", ...quickly, "--prefix", prefix, `node@${version}`]);
  }, 300_000);

  test("the commands, their workers and the API work", () => {
    expect(node("--version")).toContain(`v${version}`);
    const example = `${examples}/rule34/control-after-throw.sml`;
    expect(concord("check", example).verdict).toBe("agree");
    expect(concord("run", "--engine", "./mine.ts", "-e", "6 * 7").value).toBe("42");
    for (const engines of ["machine,cps", "machine,./mine.ts"]) {
      const report = concord(
        "fuzz",
        "--engine",
        engines,
        "--jobs",
        "1",
        "--count",
        "20",
        "--seed",
        "1",
      );
      expect(report).toMatchObject({ programs: 20, findings: [] });
    }
    const use = `import { run } from "concord"; console.log(run("6 * 7").value);`;
    expect(node("--input-type=module", "-e", use)).toBe("42\n");
  });
});
