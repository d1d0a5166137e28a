// Writes the names that real Racket and Guile export, which Concord refuses unless it has them:
//   node packages/harness/test/scheme/record-names.mjs
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const racket = `
(for ([module '(racket racket/control)])
  (dynamic-require module (void))
  (define-values (variables macros) (module->exports module))
  (for* ([phase (append variables macros)] #:when (eqv? (car phase) 0) [export (cdr phase)])
    (displayln (car export))))`;

const r7rs =
  "base case-lambda char complex cxr eval file inexact lazy load process-context r5rs read repl time write";
const modules = [
  ...r7rs.split(" ").map((name) => `(scheme ${name})`),
  ...["control", "exceptions", "format", "match"].map((name) => `(ice-9 ${name})`),
  "(guile) (rnrs) (srfi srfi-1)",
];
const guile = `
(for-each
  (lambda (module)
    (module-for-each (lambda (name _) (display (symbol->string name)) (newline))
                     (resolve-interface module)))
  '(${modules.join(" ")}))`;

function namesFrom(command, ...options) {
  const lines = execFileSync(command, options, { encoding: "utf8", timeout: 60_000 }).split("\n");
  // Those that start with `%` or `#%` are the implementation's own.
  return [...new Set(lines.filter((name) => /^(?!#?%)\S+$/.test(name)))].sort().join(" ");
}

const names = {
  racket: namesFrom("racket", "-I", "racket/base", "-e", racket),
  scheme: namesFrom("guile", "--no-auto-compile", "-c", guile),
};
const file = new URL("../../../scheme/src/library/standard-names.json", import.meta.url);
writeFileSync(file, `${JSON.stringify(names, undefined, 2)}\n`);
