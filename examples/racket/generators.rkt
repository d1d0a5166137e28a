#lang racket
(require racket/control)
;; A generator is a computation that stops at each `yield`, and hands back the rest of itself.
(struct step (value rest))

(define (yield value) (shift k (step value (λ () (k (void))))))
(define-syntax-rule (generate body ...) (λ () (reset body ... 'done)))

(define (each generator visit)
  (match (generator)
    ['done (void)]
    [(step value rest) (visit value) (each rest visit)]))

(define (first-few count generator)
  (match (and (positive? count) (generator))
    [(step value rest) (cons value (first-few (sub1 count) rest))]
    [_ '()]))

(define fibonacci
  (generate (let loop ([a 0] [b 1]) (yield a) (loop b (+ a b)))))

(define (only keep? generator)
  (generate (each generator (λ (value) (when (keep? value) (yield value))))))

(first-few 8 fibonacci)
(first-few 4 (only even? fibonacci))
(first-few 9 (generate (for-each yield '(a b c))))
