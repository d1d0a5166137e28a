import type { Diagnostic } from "@concord/core";
import {
  readProgram,
  translateProgram,
  type Translation,
  type TranslationTarget,
} from "@concord/harness";
import { type Either, isLeft } from "fp-ts/lib/Either.js";
import type { Subject } from "../session/session.ts";

export function translate(
  input: Subject & { readonly target: TranslationTarget },
): Either<Diagnostic, Translation> {
  const read = readProgram(input.text, input.language, input);
  return isLeft(read) ? read : translateProgram(read.right, input.target, input);
}
