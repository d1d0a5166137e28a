#lang racket
;; Generates and runs random terms for some seconds, and prints how many took over five reductions.
(require json redex/reduction-semantics "model.rkt")

(match-define (list depth seconds)
  (map string->number (command-line #:args (depth seconds) (list depth seconds))))

(random-seed 1)
(define deadline (+ (current-inexact-milliseconds) (* 1000 seconds)))
(define steps-taken
  (for/list ([_ (in-naturals)] #:break (> (current-inexact-milliseconds) deadline))
    (define-values (_answer steps)
      (evaluate `(program () (prompt ,(generate-term Control e depth))) 100))
    steps))

(write-json (hash 'programs (length steps-taken)
                  'nontrivial (count (λ (steps) (> steps 5)) steps-taken)))
