;; The rest of the default tag's operators, where its delimiters are Guile's `reset`.

(define (control* f) (abort-to-prompt (default-prompt-tag) (lambda (k) (reset (f k)))))
(define (abort* v) (control* (lambda (k) v)))
;; Guile's own call/cc does not stop at a prompt.
(define (callcc* f)
  (define (jump-to k) (continuation (lambda (body) (control* (lambda (_) (k body))))))
  ((control* (lambda (k) (k (lambda () (f (jump-to k))))))))
