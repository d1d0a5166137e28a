// How each Scheme spells the control operators.
import type { Doc } from "@concord/core/notation";
import type { ControlUsed } from "../control-used.ts";
import { block, form, lambda } from "./forms.ts";

export interface Dialect {
  readonly header: readonly string[];
  /** Definitions that the forms below may need. */
  readonly library: string;
  /** Whether a call evaluates its operator and operands from left to right. */
  readonly leftToRight: boolean;
  readonly letcc: (k: string, body: Doc) => Doc;
  readonly delimit: (operator: "prompt" | "reset", body: Doc) => Doc;
  readonly capture: (operator: "control" | "shift", k: string, body: Doc) => Doc;
  readonly handle: (body: Doc, name: string, handler: Doc) => Doc;
  readonly abort: string;
  readonly raise: string;
}

/** Racket's own operators have just the core's meaning. */
const racket = ({ delimited }: ControlUsed): Dialect => ({
  header: ["#lang racket/base", ...(delimited ? ["(require racket/control)"] : [])],
  library: "",
  leftToRight: true,
  letcc: (k, body) => block("let/cc", k, [body]),
  delimit: form,
  capture: (operator, k, body) => block(operator, k, [body]),
  handle: (body, name, handler) =>
    block("with-handlers", form(form("(lambda (e) #t)", lambda(name, handler))), [body]),
  abort: "abort",
  raise: "raise",
});

const fromCallcc = `
;; Handlers and delimiters, from call/cc. The continuation is the host's, then the frames of
;; the trail up to the nearest delimiter, then the trails outside that. A frame is a
;; continuation that takes a thunk, paired with a handler or #f.
(define trail '())
(define outer-trails '())
(define (pop-frame!)
  (if (null? trail)
      (begin (set! trail (car outer-trails)) (set! outer-trails (cdr outer-trails)))
      #f)
  (let ((frame (car trail))) (set! trail (cdr trail)) frame))
(define (return* v) ((car (pop-frame!)) (lambda () v)))
(define (handle* body handler)
  ((call/cc (lambda (k) (set! trail (cons (cons k handler) trail)) (return* (body))))))
(define (raise* e)
  (let ((frame (pop-frame!)))
    (if (cdr frame) ((car frame) (lambda () ((cdr frame) e))) (raise* e))))
(define (callcc* f)
  (call/cc (lambda (k) (let ((frames trail)) (f (lambda (v) (set! trail frames) (k v)))))))
(define (prompt* body)
  (handle* (lambda () (set! outer-trails (cons trail outer-trails)) (set! trail '()) (body)) #f))
(define (control* f)
  (call/cc
    (lambda (k)
      (let ((frames trail))
        (define (resume v) (handle* (lambda () (set! trail (append frames trail)) (k v)) #f))
        (set! trail '())
        (return* (f resume))))))
(define (shift* f) (control* (lambda (k) (f (lambda (v) (prompt* (lambda () (k v))))))))
(define (abort* v) (control* (lambda (k) v)))
`;

/** It needs only `call/cc`. A program with no other control operator calls that directly. */
const scheme = ({ delimited, exceptions }: ControlUsed): Dialect => ({
  header: [],
  library: fromCallcc,
  leftToRight: false,
  letcc: (k, body) => form(delimited || exceptions ? "callcc*" : "call/cc", lambda(k, body)),
  delimit: (_, body) => form("prompt*", lambda("", body)),
  capture: (operator, k, body) => form(`${operator}*`, lambda(k, body)),
  handle: (body, name, handler) => form("handle*", lambda("", body), lambda(name, handler)),
  abort: "abort*",
  raise: "raise*",
});

const fromPrompts = `
(define (handle* body handler) (with-exception-handler handler body #:unwind? #t))
(define (control* f) (abort-to-prompt (default-prompt-tag) (lambda (k) (reset (f k)))))
(define (abort* v) (control* (lambda (k) v)))
;; Guile's own call/cc does not stop at a prompt.
(define (callcc* f)
  ((control* (lambda (k) (k (lambda () (f (lambda (v) (control* (lambda (_) (k (lambda () v))))))))))))
`;

/** Guile's own handlers, prompts, `shift` and `reset`. */
const guile = (used: ControlUsed): Dialect => ({
  ...scheme(used),
  header: used.delimited ? ["(use-modules ((ice-9 control) #:select (shift reset)))"] : [],
  library: fromPrompts,
  letcc: (k, body) => form(used.delimited ? "callcc*" : "call/cc", lambda(k, body)),
  delimit: (_, body) => form("reset", body),
  capture: (operator, k, body) =>
    operator === "shift" ? block("shift", k, [body]) : form("control*", lambda(k, body)),
  raise: "raise-exception",
});

export const dialects = { racket, scheme, guile };
