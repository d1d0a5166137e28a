import { isLeft } from "fp-ts/lib/Either.js";
import { engineNamed } from "../src/engines.ts";
import { readProgram } from "../src/program.ts";

export function programOf(source, language = "sml", options = {}) {
  const read = readProgram(source, language, options);
  if (isLeft(read)) throw new Error(`${read.left.message} at offset ${read.left.span.start}`);
  return read.right;
}

/** How an SML program ends: its value, `raise E`, or else the status. */
export function endingOf(engine, source, options = {}) {
  const runner = typeof engine === "string" ? engineNamed(engine) : engine;
  const { status, value, message } = runner.run(programOf(source, "sml", options));
  if (status === "crash") return `crash: ${message}`;
  return status === "value" ? value : status === "exception" ? `raise ${value}` : status;
}
