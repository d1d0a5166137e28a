import { type Diagnostic, placeDiagnostic, renderDiagnostic, type Source } from "@concord/core";
import { type Either, isLeft } from "fp-ts/lib/Either.js";
import { complain, writeJson } from "./terminal.ts";

export const exitCodes = { success: 0, failure: 1, badInput: 2, inconclusive: 3 } as const;

/** With several files, the lowest code that is not zero wins. */
export function exitWith(code: number): void {
  const earlier = Number(process.exitCode ?? 0);
  if (code !== 0 && (earlier === 0 || code < earlier)) process.exitCode = code;
}

/** A fault in the arguments or in a file. Thrown from a command, it is shown, and the exit code is 2. */
export class BadInput extends Error {
  constructor(
    message: string,
    readonly file?: string,
  ) {
    super(message);
  }

  render(): string {
    return `${this.file ?? "concord"}: ${this.message}`;
  }

  toJSON(): object {
    return { file: this.file, error: { message: this.message } };
  }

  report(json = false): void {
    if (json) writeJson(this);
    else complain(this.render());
    exitWith(exitCodes.badInput);
  }
}

/** A fault at a place in a file. */
export class BadSource extends BadInput {
  constructor(
    private readonly source: Source,
    private readonly diagnostic: Diagnostic,
  ) {
    super(diagnostic.message, source.name);
  }

  override render(): string {
    return renderDiagnostic(this.source, this.diagnostic);
  }

  override toJSON(): object {
    return { file: this.file, error: placeDiagnostic(this.source.text, this.diagnostic) };
  }
}

export function orRefuse<T>(source: Source, result: Either<Diagnostic, T>): T {
  if (isLeft(result)) throw new BadSource(source, result.left);
  return result.right;
}
