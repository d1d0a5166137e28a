; `(%try body (e decline) handler)` runs `handler` after unwinding. It calls `(decline)` to pass
; the exception on. `%relay` goes around each delimiter.
(define-syntax-rule (with-handlers ((test handler) ...) body more ...)
  (%with-handlers ((test handler) ...) () (let () body more ...)))
(define-syntax %with-handlers
  (syntax-rules ()
    ((_ () ((test handler handles? handle) ...) body)
     (let* ((handles? test) ...) (let* ((handle handler) ...)
       (%try body (e decline) (cond ((handles? e) (handle e)) ... (else (decline)))))))
    ((_ ((test handler) . clauses) (done ...) body)
     (%with-handlers clauses (done ... (test handler handles? handle)) body))))
(define-syntax guard
  (syntax-rules (else)
    ((_ (e clause ... (else last ...)) body more ...)
     (%try (let () body more ...) (e decline) (cond clause ... (else last ...))))
    ((_ (e clause ...) body more ...)
     (%try (let () body more ...) (e decline) (cond clause ... (else (decline)))))))

; escapes.scm replaces this.
(define-inline (%catchable? e) #t)
