// Finds the programs that a command was given, and reads them.
import { closeSync, openSync, readSync } from "node:fs";
import { extname } from "node:path";
import { decodeSource, limits, normaliseText, renderDiagnostic, type Source } from "@concord/core";
import {
  extensions,
  type Language,
  languageNamed,
  type Program,
  readProgram,
} from "@concord/harness";
import { BadInput, orRefuse } from "./bad-input.ts";
import type { SourceOptions } from "./options.ts";
import { complain, pause } from "./terminal.ts";

export interface Input extends Source {
  readonly language: Language;
}

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
};

/** A file, or standard input for `-`. It stops reading at the size limit, so a device is safe. */
export function readSource(path: string): Source {
  const name = path === "-" ? "<stdin>" : path;
  const bytes = Buffer.allocUnsafe(limits.fileSize + 1);
  let size = 0;
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    for (let count = 1; count > 0 && size < bytes.length; size += count) {
      count = readWhenReady(descriptor, bytes.subarray(size));
    }
    if (descriptor !== 0) closeSync(descriptor);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new BadInput(reasons[code] ?? message, name);
  }
  if (size > limits.fileSize)
    throw new BadInput(`a file may have at most ${limits.fileSize / 2 ** 20} MiB`, name);
  return { name, text: decodeSource(bytes.subarray(0, size)) };
}

function readWhenReady(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      pause();
    }
  }
}

function languageOf(path: string | undefined, text: string, assumed: Language = "sml"): Language {
  const extension = path === undefined ? "" : extname(path).slice(1);
  const named = languageNamed(extension);
  // Older Racket files end in .ss or .scm.
  if (
    named !== "sml" &&
    /^\s*(;.*\n\s*)*#lang\s+(racket|scheme|mzscheme)/.test(text.slice(0, 4096))
  )
    return "racket";
  if (named !== undefined || extension === "") return named ?? assumed;
  const known = Object.values(extensions)
    .map(([first]) => `.${first}`)
    .join(", ");
  throw new BadInput(`unknown extension .${extension}; use one of ${known}, or give --lang`, path);
}

/** Each input, read only when it is asked for, so that one bad file does not stop the others. */
export function inputsOf(files: readonly string[], options: SourceOptions): (() => Input)[] {
  const input = (source: Source, path?: string): Input => ({
    ...source,
    language: options.lang ?? languageOf(path, source.text, options.assumedLang),
  });
  const inputs = [
    ...files.map((path) => () => input(readSource(path), path)),
    ...(options.eval ?? []).map(
      (text) => () => input({ name: "<eval>", text: normaliseText(text) }),
    ),
  ];
  if (inputs.length === 0) throw new BadInput("give a file, -e TEXT, or - for standard input");
  return inputs;
}

/** Handles each input in turn. A fault in one is reported, and the others still run. */
export async function forEachInput(
  files: readonly string[],
  options: SourceOptions,
  handle: (input: Input) => void | Promise<void>,
): Promise<void> {
  for (const read of inputsOf(files, options)) {
    try {
      await handle(read());
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      error.report(options.json);
    }
  }
}

export function onlyInput(files: readonly string[], options: SourceOptions): Input {
  const [first, ...others] = inputsOf(files, options);
  if (others.length > 0) throw new BadInput("this command takes one program");
  return first!();
}

/** Runs the input's front end, and shows its warnings. */
export function programOf(input: Input, { continuations }: SourceOptions): Program {
  const program = orRefuse(input, readProgram(input.text, input.language, { continuations }));
  for (const warning of ("warnings" in program && program.warnings) || []) {
    complain(renderDiagnostic(input, { ...warning, message: `warning: ${warning.message}` }));
  }
  return program;
}
