#lang racket
(require racket/control)
;; One traversal, two orders. Each node puts its children off until its context has finished.
;; With `control` that context includes the work that others have put off, which makes a queue.
(define tree '(1 (2 (4) (5 (8))) (3 (6) (7))))

(define-syntax-rule (define-traversal name delimit capture)
  (define (name tree)
    (define seen '())
    (define (visit node)
      (set! seen (cons (first node) seen))
      (capture k (k (void)) (for-each visit (rest node))))
    (delimit (visit tree))
    (reverse seen)))

(define-traversal with-control prompt control)
(define-traversal with-shift reset shift)

(with-control tree)
(with-shift tree)
