#lang racket
; Each effect has a prompt tag, so an operation passes the handlers of the others.
; The order of the handlers decides whether a choice's branches share the state.
(require racket/control)

(define state (make-continuation-prompt-tag 'state))
(define (tick!) (shift0-at state k (λ (n) ((k n) (+ n 1)))))
(define (with-counter body)
  ((reset0-at state (let ([result (body)]) (λ (n) result))) 0))

(define choice (make-continuation-prompt-tag 'choice))
(define (choose options) (shift0-at choice k (append-map k options)))
(define (every-result body) (reset0-at choice (list (body))))

(define (ticket) (list (choose '(red green blue)) (tick!)))

(with-counter (λ () (every-result ticket)))
(every-result (λ () (with-counter ticket)))
