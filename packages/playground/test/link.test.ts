import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fragmentOf, readFragment } from "../src/session/link.ts";

const session = {
  text: 'print "λ → 😀 \ud800 #?&%\\n"\n',
  language: "sml",
  continuations: "void",
  valueRestriction: false,
  variants: ["msos-rule34"],
  rules: "[21] val(V)",
};

/** Version 1 as docs/playground.md describes it, made without the page's code. */
const written = (json, version = 1) =>
  `#v${version}.${deflateSync(JSON.stringify(json)).toString("base64url")}`;

test("restores a whole session, from characters that need no escaping", async () => {
  const fragment = await fragmentOf(session);
  expect(fragment).toMatch(/^#v1\.[\w-]+$/);
  expect((await readFragment(fragment)).right).toEqual(session);
});

test("reads the documented format", async () => {
  expect((await readFragment(written({ ...session, unknown: 1 }))).right).toEqual(session);
});

test("never takes a cut or altered link for another program", async () => {
  const fragment = await fragmentOf(session);
  for (let at = 4; at < fragment.length - 1; at++) {
    expect((await readFragment(fragment.slice(0, at))).left).toMatch(/damaged/);
    const altered =
      fragment.slice(0, at) + (fragment[at] === "A" ? "g" : "A") + fragment.slice(at + 1);
    const read = await readFragment(altered);
    if (read.right) expect(read.right).toEqual(session);
  }
});

test.each([
  ["no version", "#section-2"],
  ["no base64", "#v1.%%%"],
  ["no object", written(null)],
  ["an inherited name for a language", written({ ...session, language: "constructor" })],
  ["a number for a variant", written({ ...session, variants: [1] })],
  ["no text", written({ ...session, text: undefined })],
  ["too much text", written({ ...session, text: " ".repeat(2 ** 25) })],
])("refuses a link with %s", async (_, fragment) => {
  expect((await readFragment(fragment)).left).toMatch(/damaged/);
});

test("says when a link is from a newer version", async () => {
  expect((await readFragment(written(session, 2))).left).toMatch(/newer version/);
});

test("opens a released link whole", async () => {
  const stored = (file) =>
    readFileSync(new URL(`../../../released/8717c0e/${file}`, import.meta.url), "utf8");
  expect((await readFragment(stored("link.txt").trim())).right).toMatchObject({
    text: stored("find-neg.ml"),
    language: "sml",
    continuations: "cont",
    valueRestriction: true,
    variants: ["msos-rule34"],
    rules: stored("built-in.rules"),
  });
});
