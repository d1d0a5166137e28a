#lang racket
(require racket/control)
;; A web server that stores a continuation for each page, so that the back button works.
(define pages '())

(define (ask question)
  (let/cc k
    (define link (length pages))
    (set! pages (cons (cons link k) pages))
    (abort (format "~a [page ~a]" question link))))

(define (submit link answer) (prompt ((cdr (assv link pages)) answer)))

(define (order)
  (define item (ask "Which item?"))
  (define count (ask (format "How many of ~a?" item)))
  (format "Ordered ~a of ~a" count item))

(prompt (order))
(submit 0 'tea)
(submit 1 2)
(submit 0 'coffee) ; back to the first page
(submit 1 5)       ; the old tab still remembers tea
(submit 2 1)
