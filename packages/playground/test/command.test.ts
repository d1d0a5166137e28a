import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { concord, folderWith } from "../../cli/test/concord.ts";
import { serve } from "./serving.ts";

const { printed, address, stop } = await serve();
const { port } = new URL(address);
afterAll(stop);

// A connection that was kept open could expire while `concord` blocks this thread.
const download = (path) => fetch(address + path, { headers: { connection: "close" } });

test("prints a loopback address, and serves the page there", async () => {
  expect(printed).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const page = await download("?from=slides");
  expect(page.headers.get("content-type")).toMatch(/^text\/html/);
  expect(await page.text()).toContain("<title>Concord playground</title>");
});

test.each(["/missing.js", "/../cli.js", "/%2e%2e/cli.js", "/%"])(
  "has nothing at %s",
  async (path) => {
    const response = await new Promise((resolve) =>
      get({ host: "127.0.0.1", port, path }, resolve),
    );
    expect(response.resume().statusCode).toBe(404);
  },
);

test("says what to do about a busy port", () => {
  const { status, stderr } = concord(["playground", "--port", port]);
  expect(status).toBe(2);
  expect(stderr).toContain(`port ${port} is in use; choose another with --port`);
});

test("refuses a port that cannot exist", () => {
  const { status, stderr } = concord(["playground", "--port", "65536"]);
  expect(status).toBe(2);
  expect(stderr).toContain("from 0 to 65535");
});

test("--out writes the files that it would serve, and can write them again", async () => {
  const folder = join(folderWith(), "new/folder");
  expect(concord(["playground", "--out", folder]).status).toBe(0);
  expect(concord(["playground", "--out", folder]).status).toBe(0);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["index.html", "licences.txt"]));
  for (const name of readdirSync(folder)) {
    const served = Buffer.from(await (await download(name)).arrayBuffer());
    expect(served.equals(readFileSync(join(folder, name))), name).toBe(true);
  }
});

test("--out leaves another site alone", () => {
  const folder = folderWith({ "index.html": "my course" });
  const { status, stderr } = concord(["playground", "--out", folder]);
  expect([status, readdirSync(folder)]).toEqual([2, ["index.html"]]);
  expect(readFileSync(join(folder, "index.html"), "utf8")).toBe("my course");
  expect(stderr).toContain("another site");
});
