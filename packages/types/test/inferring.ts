import { positionAt } from "@concord/core";
import { isLeft, isRight } from "fp-ts/lib/Either.js";
import { type InferOptions, inferSml } from "../src/index.ts";

export function inferred(text: string, options?: InferOptions) {
  const types = inferSml(text, options);
  if (isLeft(types)) throw new Error(types.left.message);
  return types.right;
}

/** The type of each name, as of its last binding. */
export const typesOf = (text: string, options?: InferOptions) =>
  Object.fromEntries(inferred(text, options).bindings.map(({ name, type }) => [name, type]));

export function errorOf(text: string, options?: InferOptions) {
  const types = inferSml(text, options);
  if (isRight(types)) throw new Error(`accepted, with type ${types.right.type}`);
  const { message, span, notes = [] } = types.left;
  const quote = ({ start, end }: typeof span) => text.slice(start, end);
  const { line } = positionAt(text, span.start);
  return { message, line, at: quote(span), notes: notes.map((note) => quote(note.span)) };
}
