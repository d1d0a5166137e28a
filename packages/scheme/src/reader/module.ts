import type { Dialect } from "@concord/core";
import { readAll, type Reading } from "./read.ts";
import { Scanner } from "./scanner.ts";
import { headName, properElements, reject } from "./syntax.ts";

export interface Module extends Reading {
  readonly dialect: Dialect;
}

const isRacket = (language: string): boolean =>
  /^(?:(?:racket|scheme)(?:\/base)?|mzscheme)$/.test(language);

const languageHint = "Concord reads `#lang racket` and `#lang racket/base`";

/** Reads a file, and takes off its `#lang` line or the `(module name racket ...)` around it. */
export function readModule(text: string, dialect: Dialect): Module {
  const scanner = new Scanner(text, dialect);
  scanner.skipBlanks();
  const start = scanner.offset;
  const language = scanner.take(/#lang[^\S\n]+[^\s;(]+/y)?.split(/\s+/)[1];
  if (language === undefined) return unwrap({ ...readAll(scanner), dialect });
  if (!isRacket(language)) {
    scanner.fail(start, `\`#lang ${language}\` is not supported`, languageHint);
  }
  const rest = new Scanner(text, "racket");
  rest.offset = scanner.offset;
  return { ...readAll(rest), dialect: "racket" };
}

function unwrap(module: Module): Module {
  const [only, second] = module.forms;
  const [, , language, ...forms] = properElements(only) ?? [];
  if (second || headName(only) !== "module" || language?.kind !== "identifier") return module;
  if (!isRacket(language.name)) {
    reject(language, `the language \`${language.name}\` is not supported`, languageHint);
  }
  return { ...module, forms, dialect: "racket" };
}
