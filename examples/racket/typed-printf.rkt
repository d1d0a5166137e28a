#lang racket
(require racket/control)
;; A format is an expression with holes. Each hole turns the answer into a function of one more
;; argument, so the type of the answer changes as the format runs.
(define (hole show) (shift k (λ (value) (k (show value)))))
(define (number) (hole number->string))
(define (word) (hole symbol->string))

(define-syntax-rule (template part ...) (reset (string-append part ...)))

(template "no holes")
(((template (word) " has " (number) " frames") 'stack) 3)

(define score ((template (word) ": " (number)) 'left))
(map score '(1 2))
