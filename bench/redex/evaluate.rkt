#lang racket
(require redex/reduction-semantics)
(provide evaluate)

;; The last term that a program reaches within `fuel` reductions, and how many it took.
(define (evaluate relation program [fuel +inf.0])
  (let loop ([program program] [steps 0])
    (define next (if (< steps fuel) (apply-reduction-relation relation program) '()))
    (if (null? next)
        (values (last program) steps)
        (loop (first next) (add1 steps)))))
