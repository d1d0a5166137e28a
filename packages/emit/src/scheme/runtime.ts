// The core's data and primitives, in R5RS. Lists, numbers, strings, characters and symbols are
// Scheme's. Any other datum is a vector that starts with its tag: `'tuple`, `'ref`, a record's
// labels, or a constructor's name. `$name` is the primitive `name`.
import type { PrimitiveName } from "@concord/core";

/** The primitives that are exactly a standard procedure. */
export const procedures: Readonly<Partial<Record<PrimitiveName, string>>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  negate: "-",
  abs: "abs",
  quot: "quotient",
  rem: "remainder",
  mod: "modulo",
  not: "not",
  concat: "string-append",
  size: "string-length",
  charAt: "string-ref",
  explode: "string->list",
  implode: "list->string",
  str: "string",
  ord: "char->integer",
  chr: "integer->char",
  car: "car",
  cdr: "cdr",
  isNull: "null?",
  isPair: "pair?",
  numberEqual: "=",
  numberLess: "<",
  numberGreater: ">",
  numberLessOrEqual: "<=",
  numberGreaterOrEqual: ">=",
  stringToSymbol: "string->symbol",
  symbolToString: "symbol->string",
  numberToString: "number->string",
  stringToNumber: "string->number",
};

/** The overloaded comparisons, when an operand is evidently an integer. */
export const onIntegers: Readonly<Partial<Record<PrimitiveName, string>>> = {
  equal: "=",
  less: "<",
  greater: ">",
  lessOrEqual: "<=",
  greaterOrEqual: ">=",
};

export const runtime = String.raw`
(define unit (vector 'tuple))
(define (is? v tag arity)
  (and (vector? v) (= (vector-length v) (+ arity 1)) (equal? (vector-ref v 0) tag)))
(define (fields-of v) (cdr (vector->list v)))
(define (ref v) (vector 'ref v))
(define (deref r) (vector-ref r 1))
(define (assign! r v) (vector-set! r 1 v) unit)
(define (print* text) (display text) unit)
(define ($select label v)
  (let ((tag (vector-ref v 0)))
    (vector-ref v (if (pair? tag)
                      (- (vector-length v) (length (member label tag)))
                      (string->number label)))))
(define ($list-of-tuple v)
  (cond ((vector? v) (fields-of v)) ((pair? v) (list (car v) (cdr v))) (else '())))
(define ($vector-of-list elements) (list->vector (cons "vector" elements)))
(define ($vector-size v) (- (vector-length v) 1))
(define ($vector-sub v index) (vector-ref v (+ index 1)))
(define ($div a b) (quotient (- a (modulo a b)) b))
(define ($equal a b)
  (cond ((pair? a) (and (pair? b) ($equal (car a) (car b)) ($equal (cdr a) (cdr b))))
        ((is? a 'ref 1) (eq? a b))
        ((vector? a) (and (vector? b) ($equal (vector->list a) (vector->list b))))
        (else (equal? a b))))
(define ($not-equal a b) (not ($equal a b)))
(define ($less a b) (cond ((string? a) (string<? a b)) ((char? a) (char<? a b)) (else (< a b))))
(define ($greater a b) ($less b a))
(define ($less-or-equal a b) (not ($less b a)))
(define ($greater-or-equal a b) (not ($less a b)))
(define ($substring text start size) (substring text start (+ start size)))
(define ($int-to-string n)
  (if (< n 0) (string-append "~" (number->string (- n))) (number->string n)))
(define (join-with separator texts)
  (define (spaced texts)
    (if (null? (cdr texts)) texts (cons (car texts) (cons separator (spaced (cdr texts))))))
  (if (null? texts) "" (apply string-append (spaced texts))))
(define (escape-char c)
  (let ((code (char->integer c)))
    (cond ((or (= code 34) (= code 92)) (string #\\ c))
          ((<= 7 code 13) (string #\\ (string-ref "abtnvfr" (- code 7))))
          ((< code 32) (string #\\ #\^ (integer->char (+ code 64))))
          ((<= 127 code 159) (string-append (string #\\) (number->string code)))
          (else (string c)))))
(define ($escape-string text) (join-with "" (map escape-char (string->list text))))
(define ($exception-name label type identity) (vector "exception name" label type identity))
(define (new-exception label type) ($exception-name label type (ref unit)))
(define ($make-exception name payload) (vector "exception" name payload))
(define ($is-exception name e) (eq? (vector-ref name 3) (vector-ref (vector-ref e 1) 3)))
(define ($exception-payload e) (vector-ref e 2))
(define ($exception-label e) (vector-ref (vector-ref e 1) 1))
;; A value, in the notation of SML.
(define (show-with numeral value)
  (let walk ((v value) (atomic #f) (inside '()))
    (define (part v) (walk v #f inside))
    (define (enclose open texts close) (string-append open (join-with "," texts) close))
    (define (applied name text) (string-append (if atomic "(" "") name " " text (if atomic ")" "")))
    (cond ((number? v) (numeral v))
          ((boolean? v) (if v "true" "false"))
          ((string? v) (string-append "\"" ($escape-string v) "\""))
          ((char? v) (string-append "#" (part (string v))))
          ((symbol? v) (string-append "'" (symbol->string v)))
          ((list? v) (enclose "[" (map part v) "]"))
          ((pair? v)
           (let ((text (string-append (walk (car v) #t inside) "::" (part (cdr v)))))
             (if atomic (string-append "(" text ")") text)))
          ((not (vector? v)) "fn")
          ((is? v 'ref 1)
           (applied "ref" (if (memq v inside) "..." (walk (deref v) #t (cons v inside)))))
          ((is? v "exception name" 3) (vector-ref v 1))
          ((is? v "exception" 2)
           (if (equal? (vector-ref (vector-ref v 1) 2) "")
               ($exception-label v)
               (applied ($exception-label v) (walk (vector-ref v 2) #t inside))))
          (else
           (let ((tag (vector-ref v 0)) (fields (fields-of v)))
             (define (row label v) (string-append label "=" (part v)))
             (cond ((pair? tag) (enclose "{" (map row tag fields) "}"))
                   ((symbol? tag) (enclose "(" (map part fields) ")"))
                   ((null? fields) tag)
                   ((null? (cdr fields)) (applied tag (walk (car fields) #t inside)))
                   (else (applied tag (enclose "(" (map part fields) ")")))))))))
(define (show v) (show-with number->string v))
(define ($printed-form v) (if (string? v) v (string-append (show-with $int-to-string v) "\n")))
`;
