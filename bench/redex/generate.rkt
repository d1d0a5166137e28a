#lang racket
;; Generates and runs random programs of Redex's delim-cont model for some seconds, and prints how
;; many took over five reductions. Each is repaired as the model's own random tests repair it.
(require json redex/reduction-semantics "evaluate.rkt"
         redex/examples/delim-cont/grammar
         redex/examples/delim-cont/reduce
         (only-in redex/examples/delim-cont/randomized-tests fix-prog))

(match-define (list depth seconds)
  (map string->number (command-line #:args (depth seconds) (list depth seconds))))

(random-seed 1)
(define deadline (+ (current-inexact-milliseconds) (* 1000 seconds)))
(define steps-taken
  (for/list ([_ (in-naturals)] #:break (> (current-inexact-milliseconds) deadline))
    (define-values (_answer steps) (evaluate :-> (fix-prog (generate-term grammar p depth)) 100))
    steps))

(write-json (hash 'programs (length steps-taken)
                  'nontrivial (count (λ (steps) (> steps 5)) steps-taken)))
