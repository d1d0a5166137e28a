// Each program is many small ones. `record.mjs` took the expected output from Racket or Guile.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "./run-scheme.ts";

const folder = new URL("programs/", import.meta.url);
const textOf = (name) => readFileSync(new URL(name, folder), "utf8");
const programs = readdirSync(folder).filter((name) => !name.endsWith(".out"));

test.each(programs)("%s prints what the real implementation prints", (name) => {
  const { status, message, output } = run(
    textOf(name),
    name.endsWith(".rkt") ? "racket" : "scheme",
  );
  expect(output).toBe(textOf(name.replace(/\w+$/, "out")));
  expect({ status, message }).toEqual({ status: "value" });
});

// R7RS section 6.11 requires this. Guile 3.0.8 ignores a handler that a running handler installs.
test("a handler may handle exceptions of its own", () => {
  const text = `(with-exception-handler (lambda (e) (guard (x (#t (list 'own x))) (raise e)))
                                        (lambda () (list (raise-continuable 1) 2)))`;
  expect(run(text, "scheme").value).toBe("((own 1) 2)");
});

// R7RS section 4.2.7: the clauses run in the guard's dynamic environment, and the exception is raised
// again in that of the `raise`. Guile 3.0.8 runs the tests before it leaves the wind.
test("a guard that declines goes back to the raise", () => {
  const text = `(define p (make-parameter 'outside))
    (define (say text) (lambda () (display text)))
    (with-exception-handler (lambda (e) (display (p)) 1)
      (lambda () (guard (e ((begin (display (p)) #f) 0))
        (parameterize ((p 'inside)) (dynamic-wind (say "[") (lambda () (raise-continuable 0)) (say "]"))))))`;
  expect(run(text, "scheme")).toMatchObject({ output: "[]outside[inside]", value: "1" });
});

// These are the statuses with which `racket` and `guile` end.
test.each([
  ["racket", "(exit 3)", 3],
  ["racket", "(exit #f)", undefined],
  ["scheme", "(exit #f)", 1],
  ["scheme", "(dynamic-wind list (lambda () (exit 259)) list)", 3],
])("in %s, %s gives its status", (dialect, text, status) => {
  const outcome = run(text, dialect);
  expect([outcome.status, outcome.exitStatus]).toEqual(["value", status]);
});
