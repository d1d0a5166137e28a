import { machine } from "@concord/abstract-machine";
import { execute, positionAt, showSchemeValue } from "@concord/core";
import { readScheme } from "@concord/scheme";

/** The program, or an error if it is refused. */
export function read(text, dialect) {
  const result = readScheme(text, dialect);
  if (result._tag === "Left") throw new Error(`refused: ${describe(text, result.left)}`);
  return result.right;
}

export const run = (text, dialect, fuel = 1e8) =>
  execute(machine, read(text, dialect).term, {
    fuel,
    show: (value) => showSchemeValue(value, dialect),
  });

/** A diagnostic as `line:column: message`. */
export function describe(text, { span, message }) {
  const { line, column } = positionAt(text, span.start);
  return `${line}:${column}: ${message}`;
}

export function refusal(text, dialect) {
  const result = readScheme(text, dialect);
  return result._tag === "Left" ? describe(text, result.left) : "accepted";
}
