;; Returning twice from inside `map`. A `map` that built its result by mutation would spoil the
;; first list when it made the second.
(define again #f)
(define results '())

(let ((squares (map (lambda (n)
                      (call/cc (lambda (k) (if (= n 2) (set! again k)) (* n n))))
                    '(1 2 3))))
  (set! results (cons squares results))
  (if (< (length results) 3) (again (- (length results)))))

(write (reverse results))
(newline)

;; A top-level form's continuation ends with that form, so this prints nothing a second time.
(again 'late)
(write (car results))
(newline)
