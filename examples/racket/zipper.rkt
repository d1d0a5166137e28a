#lang racket
(require racket/control)
;; Suspending a traversal gives a cursor into the tree. Old cursors stay valid, as an undo history.
(struct cursor (leaf replace))

(define (map-leaves f tree)
  (if (list? tree) (map (λ (branch) (map-leaves f branch)) tree) (f tree)))

(define (open tree) (reset (map-leaves (λ (leaf) (shift k (cursor leaf k))) tree)))
(define (put c leaf) ((cursor-replace c) leaf))
(define (next c) (put c (cursor-leaf c)))
(define (close c) (if (cursor? c) (close (next c)) c))

(define at-third (next (next (open '(a (b (c d)) e)))))
(cursor-leaf at-third)
(close (put at-third 'x))
(close (put (put at-third '(y z)) 0))
(close at-third)
