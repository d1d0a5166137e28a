import { readFileSync } from "node:fs";
import { execute } from "@concord/core";
import { isLeft } from "fp-ts/lib/Either.js";
import { msos, readFuncons } from "../src/index.ts";

export function orThrow(result) {
  if (isLeft(result)) throw new Error(result.left.message);
  return result.right;
}

export const example = (path) =>
  readFileSync(new URL(`../../../examples/${path}`, import.meta.url), "utf8");

export const extended = (rules) => orThrow(msos.extend(rules));

/** Runs the text of a funcon term. */
export const run = (text, engine = msos, options = {}) =>
  execute(engine.funcons, orThrow(readFuncons(text)), { fuel: 100_000, ...options });

/** The text that a refusal points at, with its message and hint. */
export function refusal(read, text) {
  const result = read(text);
  if (!isLeft(result)) throw new Error("the text was accepted");
  const { span, message, hint } = result.left;
  return { at: text.slice(span.start, span.end), message, hint };
}
