#lang racket
(require racket/control)
;; Deep effect handlers. An operation that a handler does not know goes to the next one out.
(struct request (name argument resume))

(define (perform name [argument #f]) (shift k (request name argument k)))

(define (handle-with clauses thunk)
  (let loop ([result (reset (box (thunk)))])
    (match result
      [(box value) value]
      [(request name argument k)
       (define (resume value) (loop (k value)))
       (match (assq name clauses)
         [(cons _ clause) (clause argument resume)]
         [#f (resume (perform name argument))])])))

(define-syntax-rule (handle body [(name argument resume) action ...] ...)
  (handle-with (list (cons 'name (λ (argument resume) action ...)) ...) (λ () body)))

(define (toss)
  (define heads? (perform 'flip))
  (perform 'log (if heads? "heads" "tails"))
  (if heads? 1 0))

(handle (handle (list (+ (toss) (toss)))
                [(flip _ resume) (append (resume #t) (resume #f))])
        [(log message resume) (printf "~a " message) (resume (void))])
