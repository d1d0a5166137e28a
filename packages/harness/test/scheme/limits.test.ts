import { basicFeatures, firstBeyond, limits, nodesOf } from "@concord/core";
import { expect, test } from "vitest";
import { read, refusal, run } from "./run-scheme.ts";

const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join(" ");
const many = (piece) => times(10_000, piece);

test.each([
  ["a quoted list", `(length '(${many(String)}))`],
  ["a call of list", `(length (list ${many(String)}))`],
  ["a sum", `(+ ${many(() => 1)})`],
  ["a quasiquoted list", `(length \`(${many((i) => (i % 2 ? `,${i}` : ",@'(0)"))}))`],
  ["a vector", `(vector-length #(${many(String)}))`],
  ["a macro's arguments", `(define-syntax-rule (m e ...) (+ (- e) ...)) (m ${many(() => -1)})`],
  ["values", `(define x0 0) ${many((i) => `(define x${i + 1} (+ x${i} 1))`)} x10000`],
  [
    "procedures",
    `${many((i) => `(define (f${i} n) (f${i + 1} (+ n 1)))`)} (define (f10000 n) n) (f0 0)`,
  ],
  ["a body", `(let ((n 0)) ${many(() => "(set! n (+ n 1))")} n)`],
  ["cond", `(define n 9999) (cond ${many((i) => `((= n ${i}) ${i + 1})`)})`],
  ["case", `(case (+ 9998 1) ${many((i) => `((${i}) ${i + 1})`)})`],
  ["match", `(match (+ 9998 1) ${many((i) => `(${i} ${i + 1})`)})`],
  ["and", `(define n 1) (and ${many((i) => `(+ n ${i})`)})`],
  ["or", `(define no #f) (or ${many(() => "no")} 10000)`],
  ["let*", `(let* ((n 0) ${many(() => "(n (+ n 1))")}) n)`],
])("10,000 is ordinary: %s", (_, text) => {
  expect(run(text, "scheme").value).toBe("10000");
});

const nestings = [
  ["(+ 1 ", ")"],
  ["((lambda (x) ", ") 1)"],
  ["(let ((x 1)) ", ")"],
  ["(let loop ((x 1)) ", ")"],
  ["(let () (define (f) ", ") (f))"],
  ["(when #t ", ")"],
  ["(cond (#f 1) (else ", "))"],
  ["(case 1 ((1) ", "))"],
  ["(match 1 (x ", "))"],
  ["(guard (e (#f 1)) ", ")"],
  ["`(a ,", ")"],
  ["'(", ")"],
];

test.each(nestings)("nesting %s…%s runs or is refused, and never overflows", (open, close) => {
  const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  expect(run(nested(100), "scheme").status).toBe("value");
  for (const depth of [240, 330, 495, 995]) {
    expect(refusal(nested(depth), "scheme")).toMatch(/^accepted|: nested /);
  }
  expect(refusal(nested(100_000), "scheme")).toContain(`nested more than ${limits.nesting}`);
});

test.each(
  [
    ["(define-syntax-rule (m) (m)) (m)", "macros may produce"],
    ["(define-syntax-rule (m) (begin 1 (m))) (m)", "macros may produce"],
    ["(define-syntax-rule (m e ...) (m e ... e ...)) (m 1)", "macros may produce"],
    ["(define-syntax-rule (m) (+ 1 (m))) (m)", "nested more than"],
    ["(define-syntax-rule (m) (let () (define (f) (m)) f)) (m)", "nested more than"],
    [
      `(define-syntax m (syntax-rules () ((_ () e) 'e) ((_ (_ . n) e) (m n (e e))))) (m (${times(60, String)}) 1)`,
      "macros may produce",
    ],
    [
      `(define-syntax m (syntax-rules () ((_ () e) \`e) ((_ (_ . n) e) (m n (e e))))) (m (${times(60, String)}) 1)`,
      "macros may produce",
    ],
    [`(match 1 ((${many((i) => `x${i}`)}) 1))`, "nested more than"],
    ["9".repeat(400_000), "an integer may have at most"],
  ].map(([text, message]) => [text.slice(0, 60), text, message]),
)("%s is refused", (_, text, message) => {
  expect(refusal(text, "scheme")).toContain(message);
});

test.each([
  ["(expt 7 (expt 10 12))", "an integer may have at most"],
  ['(let loop ((s "ab")) (loop (string-append s s)))', "a string may have at most"],
])("%s stops at a limit", (text, message) => {
  expect(run(text, "scheme").message).toContain(message);
});

test("a very long or very deep list compares and prints", () => {
  const text = `(define long (make-list 1000000 1))
    (define (deep) (do ((n 50000 (- n 1)) (all '() (list all))) ((= n 0) all)))
    (display long) (display (deep)) (list (equal? long (cdr long)) (equal? (deep) (deep)))`;
  const { value, output } = run(text, "scheme");
  expect([value, output.length]).toEqual(["(#f #t)", 2_000_001 + 100_002]);
});

test("cyclic data prints with R7RS's labels, and compares", () => {
  const text = `(define (ring . items) (set-cdr! (last-pair items) items) items)
    (write (ring 1 2)) (list (equal? (ring 1) (ring 1 1)) (equal? (ring 1) (ring 1 2)))`;
  expect(run(text, "scheme")).toMatchObject({ output: "#0=(1 2 . #0#)", value: "(#t #f)" });
});

test("a program gets only the refs, checks and library that it needs", () => {
  const text = `(define (count items n) (if (not (pair? items)) n (count (cdr items) (+ n step))))
    (define step 1) (count (cons 1 '()) 0)`;
  const operators = [...nodesOf(read(text, "scheme").term)].flatMap(
    (node) => node.operator?.name ?? [],
  );
  expect(new Set(operators)).toEqual(
    new Set(["not", "isPair", "count", "arguments", "cdr", "add", "wrongArity", "::"]),
  );
});

test.each([
  ["racket", "(reset (with-handlers ([void void]) (call/cc (λ (k) (shift j (car k))))))"],
  ["racket", "(with-handlers ([void void]) (let/ec k (k 1)))"],
  ["racket", "(define (generator yield) (yield 1)) (call/cc generator)"],
  ["scheme", "(guard (e (#f 1)) (call/cc raise))"],
  ["scheme", "(let/ec k (reset (shift j (k 1))))"],
  ["scheme", "(define (catch dynamic-wind) (guard (e (#f 1)) (dynamic-wind))) (catch list)"],
])("an engine with no tags, winds or bindings can run, in %s: %s", (dialect, text) => {
  expect(firstBeyond(read(text, dialect).term, basicFeatures)).toBeUndefined();
});
