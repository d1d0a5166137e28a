;; Loops with break and continue. Hygiene means that the caller must supply both names.
(define-syntax for-each-item
  (syntax-rules (in)
    ((_ (item in items) (break continue) body ...)
     (call/cc
      (lambda (break)
        (for-each (lambda (item) (call/cc (lambda (continue) body ...))) items)
        #f)))))

(define (first-repeated-word words)
  (let ((seen '()))
    (for-each-item (word in words) (break continue)
      (if (< (string-length word) 3) (continue #f))
      (if (member word seen) (break word))
      (set! seen (cons word seen)))))

(define (product numbers)
  (call/cc
   (lambda (return)
     (let loop ((numbers numbers))
       (cond ((null? numbers) 1)
             ((zero? (car numbers)) (return 0))
             (else (let ((rest (loop (cdr numbers))))
                     (display "*")
                     (* (car numbers) rest))))))))

(write (first-repeated-word '("to" "jump" "or" "not" "to" "jump")))
(newline)
(write (list (product '(2 3 7)) (product '(2 0 7))))
(newline)
