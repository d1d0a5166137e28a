;; McCarthy's amb: a choice is a continuation to come back to when a later requirement fails.
(define choice-points '())

(define (fail)
  (if (null? choice-points)
      (error "no more choices")
      (let ((retry (car choice-points)))
        (set! choice-points (cdr choice-points))
        (retry #f))))

(define-syntax amb
  (syntax-rules ()
    ((_) (fail))
    ((_ choice more ...)
     (if (call/cc (lambda (k) (set! choice-points (cons k choice-points)) #t))
         choice
         (amb more ...)))))

(define (between low high)
  (if (> low high) (amb) (amb low (between (+ low 1) high))))

(define-syntax all-values
  (syntax-rules ()
    ((_ search)
     (let ((found '()))
       (amb (let ((value search)) (set! found (cons value found)) (fail))
            (reverse found))))))

;; The ways to pay 12 with coins of 5, 3 and 2.
(for-each
 (lambda (way) (display way) (newline))
 (all-values
  (let* ((fives (between 0 2))
         (threes (between 0 4))
         (left (- 12 (* 5 fives) (* 3 threes))))
    (if (or (negative? left) (odd? left)) (fail))
    `(,fives fives ,threes threes ,(quotient left 2) twos))))
