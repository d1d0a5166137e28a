#lang racket
(require racket/control)
;; Let-insertion: `shift` wraps a binding around whatever code is being built at the moment.
(define counter 0)

(define (name! code)
  (set! counter (add1 counter))
  (define name (string->symbol (format "t~a" counter)))
  (shift k `(let ([,name ,code]) ,(k name))))

(define (normalise term) (reset (serious term)))

(define (serious term)
  (match term
    [`(lambda (,x) ,body) `(lambda (,x) ,(normalise body))]
    [`(if ,test ,yes ,no) `(if ,(trivial test) ,(normalise yes) ,(normalise no))]
    [(list parts ...) (map trivial parts)]
    [atom atom]))

(define (trivial term)
  (if (pair? term) (name! (serious term)) term))

(normalise '(+ (f (g x)) (h 1)))
(normalise '(lambda (n) (if (zero? n) 1 (* n (fact (- n 1))))))
