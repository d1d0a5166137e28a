// What is known without running: an SML program's types, or a block program's level.
import { type Diagnostic, normaliseText, type Span } from "@concord/core";
import {
  inferSml,
  leastLevel,
  type LeastLevel,
  type ProgramTypes,
  readProgram,
} from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";
import type { Session } from "../session/session.ts";

export type Analysis =
  | { readonly kind: "unreadable" | "untyped" }
  | { readonly kind: "typed"; readonly types: ProgramTypes }
  | { readonly kind: "ill-typed"; readonly fault: Diagnostic }
  | ({ readonly kind: "level"; readonly span: Span | undefined } & Omit<LeastLevel, "jump">);

export function analyse(input: Omit<Session, "variants" | "rules">): Analysis {
  if (input.language !== "sml" && input.language !== "block") return { kind: "untyped" };
  const read = readProgram(input.text, input.language, input);
  if (isLeft(read)) return { kind: "unreadable" };
  if (read.right.language === "block") {
    const { level, reason, jump } = leastLevel(read.right.block);
    return { kind: "level", level, reason, span: jump?.span };
  }
  const types = inferSml(normaliseText(input.text), input);
  return isLeft(types)
    ? { kind: "ill-typed", fault: types.left }
    : { kind: "typed", types: types.right };
}
