import { execute } from "@concord/core";
import { readSml } from "@concord/ml";
import { readScheme } from "@concord/scheme";
import { isLeft } from "fp-ts/lib/Either.js";

export function accepted(result) {
  if (isLeft(result)) throw new Error(result.left.message);
  return result.right;
}

export const sml = (source) => accepted(readSml(source, {}));
export const racket = (source) => accepted(readScheme(source, "racket")).term;

/** How a term ends: its value, `raise E`, or else the status. */
export function endingOf(engine, term, options = {}) {
  const { status, value, message } = execute(engine, term, options);
  if (status === "crash") return `crash: ${message}`;
  return status === "value" ? value : status === "exception" ? `raise ${value}` : status;
}
