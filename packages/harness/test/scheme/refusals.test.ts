import { readScheme } from "@concord/scheme";
import { describe as group, expect, test } from "vitest";
import { describe, read, refusal, run } from "./run-scheme.ts";

test.each([
  ["(+ 1 2.5)", "1:6: real numbers are not supported"],
  ["'(1/2)", "1:3: rational numbers are not supported"],
  ["1e3", "1:1: real numbers are not supported"],
  ["+i", "1:1: complex numbers are not supported"],
  ['#rx"a"', "1:1: regular expressions are not supported"],
  [
    "(define (f)\n  (with-continuation-mark f f f))",
    "2:4: `with-continuation-mark` is not supported",
  ],
  ["(call-with-continuation-barrier f)", "1:2: `call-with-continuation-barrier` is not supported"],
  ["(call-with-prompt 'a f g)", "1:2: `call-with-prompt` is not supported"],
  ["(set 1 2)", "1:1: `set` is not supported"],
  [
    "(define-syntax m (lambda (x) (syntax-case x () [(_) #'1])))",
    "1:31: `syntax-case` is not supported",
  ],
  ["(define-syntax (m x) (syntax-case x () [(_) #'1]))", "1:23: `syntax-case` is not supported"],
  ["(define-syntax m (er-macro-transformer f))", "1:19: `er-macro-transformer` is not supported"],
  ["(set-car! (list 1) 2)", "1:2: `set-car!` is not supported"],
  ["(sort '() < #:key car)", "1:13: the keyword `#:key` is not supported"],
  ["(define (f #:by x) x)", "1:12: the keyword `#:by` is not supported"],
  ["(struct s () #:prefab)", "1:14: the keyword `#:prefab` is not supported"],
  ["(match 1 [(regexp x) 1])", "1:11: the pattern `regexp` is not supported"],
  ["(require racket/class)", "1:10: importing `racket/class` is not supported"],
  ['(require "mine.rkt")', '1:10: importing `"mine.rkt"` is not supported'],
  [
    "(require (prefix-in c: racket/control))",
    "1:10: importing `(prefix-in c: racket/control)` is not supported",
  ],
  ["#lang typed/racket", "1:1: `#lang typed/racket` is not supported"],
  ["(for ([i 3] #:break #t) i)", "1:13: the keyword `#:break` is not supported"],
])("what Concord lacks is refused by name: %s", (text, expected) => {
  expect(refusal(text, "racket")).toBe(expected);
});

test.each([
  ["(f (g 1)", "1:1: this `(` has no closing `)`"],
  ["(f 1))", "1:6: this `)` closes nothing"],
  ["(let ([x 1)) x)", "1:11: expected `]`, found `)`"],
  ['(f "abc)', '1:4: this `"` is never closed'],
  ["1 #| a", "1:3: this comment has no closing `|#`"],
  ["(display “hello”)", "1:10: a curly quote, “, is not Scheme"],
  ["(car ’(1))", "1:6: a curly quote, ’, is not Scheme"],
  ["(car\u200b x)", "1:5: unexpected invisible character U+200B"],
  ["(if)", "1:1: malformed `if`"],
  ["(let ((x)) x)", "1:7: expected a binding, as in `(name value)`"],
  ["(lambda (x x) x)", "1:12: `x` is bound twice here"],
  ["(lambda () (define x 1))", "1:1: a body must end with an expression"],
  ["(+ 1 (define x 1))", "1:6: expected an expression, not a definition"],
  ["(map and '())", "1:6: `and` is syntax, and cannot be used as a value"],
  ["(else 1)", "1:2: `else` is not allowed here"],
  ["(with-handlers (a b) 1)", "1:1: malformed `with-handlers`"],
  ["(cond (else 1) (#t 2))", "1:7: the `else` clause must be the last"],
  ["(define-syntax-rule (m a) a)\n(m)", "2:1: malformed `m`"],
  ["(define-syntax-rule (m a ...) a)", "1:31: `a` needs as many ellipses as it has in its pattern"],
  ['(define-syntax-rule (m a) (syntax-error "no" a)) (m 1)', "1:27: no 1"],
])("a fault has its position: %s", (text, expected) => {
  expect([refusal(text, "racket"), refusal(text, "scheme")]).toEqual([expected, expected]);
});

test.each([
  ["racket", "make-weak-box"],
  ["racket", "hash-keys"],
  ["scheme", "string-tokenize"],
  ["scheme", "hash-fold"],
])("a name that real %s has is refused: %s", (dialect, name) => {
  expect(refusal(`(${name} 1)`, dialect)).toBe(`1:2: \`${name}\` is not supported`);
  expect(refusal(`(define (f) (${name} 1)) (define (${name} x) x)`, dialect)).toBe("accepted");
});

test("a name that only the other dialect has is merely unbound", () => {
  expect(read("make-weak-box", "scheme").warnings).toHaveLength(1);
});

test.each(["sleep", "%"])("%s may be defined after a macro is redefined", (name) => {
  const text = `(define (f) (${name})) (define-syntax-rule (reset e) e) (define (${name}) 1) (f)`;
  expect(run(text, "scheme").value).toBe("1");
});

test("a malformed built-in form shows its shape", () => {
  expect(readScheme("(shift k)", "racket").left.hint).toBe("expected (shift k body more ...)");
});

test("a no-break space is a space", () => {
  expect(run("(+\u00a01\u00a02)", "scheme").value).toBe("3");
});

group("an unbound name", () => {
  const text = '(display "before")\n(define (f) (dispaly 1))\n(f)';

  test("is a warning beforehand", () => {
    const { warnings } = read(text, "racket");
    expect(warnings.map((each) => [describe(text, each), each.hint])).toEqual([
      ["2:14: unbound variable `dispaly`", "did you mean `display`?"],
    ]);
  });

  test("is an error when it is reached", () => {
    const ending = { status: "wrong", output: "before", message: "unbound variable `dispaly`" };
    expect(run(text, "racket")).toMatchObject(ending);
  });

  test("names a pasted minus sign", () => {
    expect(read("(− 2 1)", "scheme").warnings[0].hint).toContain("typographic character −");
  });

  test("is what the library's own names are to a program", () => {
    expect(read("(#%add 1 (%sum 0 '()))", "scheme").warnings).toHaveLength(2);
  });
});

test.each([
  ["(define (f a b) a) (f 1)", "f expects 2 arguments, but was given 1"],
  ["(define (f a) a) (f 1 2)", "f expects 1 argument, but was given 2"],
  ["(define (f a) a) (map f '(1) '(2))", "f expects 1 argument, but was given 2"],
  ["(define (f a . b) a) (f)", "f expects at least 1 argument, but was given 0"],
  ["(define (f a b) a) (f (values 1 2))", "an argument expects 1 value, but was given 2"],
  ["(car 1 2)", "car expects 1 argument, but was given 2"],
  ["(car '())", "expected a pair, found the empty list"],
  ["(vector-ref (vector 1) -1)", "expected an index below 1, found -1"],
  ["(list (values 1 2))", "an argument expects 1 value, but was given 2"],
  ["(define x (values 1 2))", "a definition expects 1 value, but was given 2"],
  ["(display 1 2)", "expected an output port, found 2"],
  ["(map + '(1 2) '(1))", "all lists must have the same size"],
  ["((let/ec k k) 1)", "an escape continuation was called outside its extent"],
  ["(shift-at (new-prompt) k 1)", "no delimiter has this tag"],
  ["(print (hash 1 2))", "printing a hash table is not supported"],
  ["(equal? (hash) (hash))", "comparing a hash table is not supported"],
  ["(hash-set! (hash) 1 2)", "expected a mutable hash table"],
  ["(f) (define (f) 1)", "`f` is used before its definition"],
  ["(set! x 1) (define x 2)", "`x` is used before its definition"],
  ["(letrec ((a b) (b 1)) a)", "`b` is used before its definition"],
  ["(/ 1 2)", "rational numbers are not supported: 1/2"],
])("%s goes wrong, unless a handler takes it", (text, message) => {
  const declined = `(with-handlers ([string? void]) (print (let () ${text} 0)))`;
  const reraised = `(call-with-exception-handler values (λ () (print (let () ${text} 0))))`;
  const ending = { status: "wrong", message };
  expect(run(text, "racket")).toMatchObject(ending);
  expect([run(declined, "racket"), run(reraised, "racket")]).toMatchObject([ending, ending]);
});

test("a definition that is abandoned leaves its variable undefined", () => {
  expect(run("(define x (abort 1)) x", "racket").message).toBe("`x` is used before its definition");
});

// Racket and Guile would give a value, so a handler that ran would hide the difference.
test.each([
  ["racket", "(/ 1 2)"],
  ["racket", '(string->number "1.5")'],
  ["racket", '(format "~a" (hash))'],
  ["scheme", "(list (values 1 2))"],
])("no handler sees what Concord lacks in %s: %s", (dialect, text) => {
  expect(run(`(guard (e (#t 0)) ${text})`, dialect).status).toBe("wrong");
});

test("a #lang line or a module form decides the dialect", () => {
  expect(run("#lang scheme\n'a", "scheme").output).toBe("'a\n");
  expect(run("(module m racket 'a)", "scheme").output).toBe("'a\n");
});
