(define (handle* body handler) (with-exception-handler handler body #:unwind? #t))
(define (control* f) (abort-to-prompt (default-prompt-tag) (lambda (k) (reset (f k)))))
(define (abort* v) (control* (lambda (k) v)))
;; Guile's own call/cc does not stop at a prompt.
(define (callcc* f)
  ((control* (lambda (k) (k (lambda () (f (lambda (v) (control* (lambda (_) (k (lambda () v))))))))))))
