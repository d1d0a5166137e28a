import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { cli, concord, folderWith } from "../concord.ts";

const node = `'${process.execPath}'`;
const script = fileURLToPath(new URL("mock-scheme.mjs", import.meta.url));
const mock = (fault) => ["--against", `${node} '${script}' ${fault} {}`, "--lang", "scheme"];
const campaign = "fuzz --seed 1 --count 40 --jobs 1 --features callcc --size 20".split(" ");

test("a correct implementation passes", () => {
  const { status, json } = concord([...campaign, ...mock("none"), "--json"]);
  expect(json().at(-1).findings).toEqual([]);
  expect(json().at(-1).compared).toBeGreaterThan(20);
  expect(status).toBe(0);
});

test("one whose continuations do not jump is found, and the program is shrunk", () => {
  const temporary = folderWith();
  const { status, json } = concord(
    [...campaign, ...mock("no-jump"), "--max-failures", "1", "--json"],
    { env: { TMPDIR: temporary } },
  );
  const [finding] = json().at(-1).findings;
  expect(finding.source).toMatch(/callcc|letcc/);
  expect(finding.replays).toBe(true);
  expect(finding.size).toBeLessThanOrEqual(8);
  expect(status).toBe(1);
  expect(readdirSync(temporary)).toEqual([]);
});

test("check gives a Scheme file to a Scheme as it is, and shows both outputs", () => {
  const program = "(display (+ 1 (call/cc (lambda (k) (* 10 (k 2))))))";
  const { status, stdout } = concord(["check", "-e", program, ...mock("no-jump")]);
  expect(stdout).toMatch(/expected: "3"\n +printed: +"21"/);
  expect(status).toBe(1);
});

test("a program that the target cannot express is no pass", () => {
  const { status, stdout } = concord(["check", "p.sml", ...mock("none")], {
    cwd: folderWith({ "p.sml": "Primitive.closure (1, 2)" }),
  });
  expect(stdout).toContain("cannot express the primitive `closure`");
  expect(status).toBe(3);
});

describe("a broken set-up is reported as that", () => {
  const against = (command, ...more) =>
    concord([...campaign, "--against", command, "--lang", "scheme", ...more]);

  test.each([
    ["no-such-scheme {}", /`no-such-scheme` was not found; install it/],
    [`${node} -e 0 {}`, /set-up is broken.*did not print/],
    [`${node} -e 'console.error("no licence"); process.exit(7)'`, /code 7\n +stderr: no licence/],
    ["my-scheme {} > out", /runs no shell/],
    ["my-scheme '{}", /never closed/],
  ])("%s", (command, message) => {
    const { status, stderr } = against(command);
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
  });

  test("a command that never ends", () => {
    const { status, stderr } = against(`${node} -e 'setTimeout(() => 0, 1e5)'`, "--timeout", "0.3");
    expect(stderr).toMatch(/set-up is broken.*did not finish in 0.3 s/);
    expect(status).toBe(2);
  });

  test("a missing preset says how to install it", () => {
    const { status, stderr } = concord(["fuzz", "--against", "guile"], {
      env: { PATH: folderWith() },
    });
    expect(stderr).toContain("apt install guile-3.0");
    expect(status).toBe(2);
  });
});

describe("an implementation that does not stop", () => {
  const check = ["check", "-e", "(display 777)", "--json"];

  /** An orphan that has been killed may wait some time to be reaped. */
  function isRunning(pid) {
    try {
      process.kill(pid, 0);
      return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    } catch {
      return false;
    }
  }

  async function expectNothingLeft({ TMPDIR, PIDS }) {
    const pids = readFileSync(PIDS, "utf8").split(" ").map(Number);
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 30_000);
    expect(readdirSync(TMPDIR)).toEqual([]);
  }

  const places = () => ({ TMPDIR: folderWith(), PIDS: join(folderWith(), "pids") });

  test("is cut off when it floods", () => {
    const { status, json } = concord([...check, ...mock("flood")]);
    expect(json()[0].against).toMatchObject({ verdict: "disagree", fault: "flood" });
    expect(status).toBe(1);
  });

  test("is ended at the time-out, with its children", async () => {
    const env = places();
    const { status, json } = concord([...check, ...mock("hang"), "--timeout", "8"], { env });
    expect(json()[0].against).toMatchObject({ verdict: "disagree", fault: "hang" });
    expect(status).toBe(1);
    await expectNothingLeft(env);
  });

  test.each(["SIGINT", "SIGQUIT"])("is ended by %s, with its children", async (signal) => {
    const env = places();
    const child = spawn(process.execPath, [cli, ...check, ...mock("hang"), "--timeout", "150"], {
      env: { ...process.env, ...env },
      stdio: "ignore",
      cwd: folderWith(), // SIGQUIT may leave a core file.
    });
    await vi.waitFor(() => expect(readFileSync(env.PIDS, "utf8")).toMatch(/ /), 100_000);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    await expectNothingLeft(env);
  });

  test("is ended when Ctrl-C ends a campaign, which still reports", async () => {
    const env = places();
    const against = mock("hang-on-batch");
    const child = spawn(process.execPath, [cli, ...campaign, ...against, "--json"], {
      env: { ...process.env, ...env },
    });
    await vi.waitFor(() => expect(readFileSync(env.PIDS, "utf8")).toMatch(/ /), 100_000);
    child.kill("SIGINT");
    expect(JSON.parse(await text(child.stdout)).ended).toBe("interrupt");
    await expectNothingLeft(env);
  });
});
