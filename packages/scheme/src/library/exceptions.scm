; `(%try body (e decline) handler)` runs `handler` after unwinding. It calls `(decline)` to pass the
; exception on from where it was raised. Unless resuming.scm replaces these two, no program can tell
; that from raising it again, and exceptions are the core's own.
(define-inline (raise value [barrier? #t]) (#%raise value))
(define-syntax-rule (%try body (e decline) handler)
  (#%handle body
    (#%lambda (e)
      (let-syntax ((decline (syntax-rules () ((_) (#%raise e)))))
        (#%if-feature raisesEscapes (if (%escape? e) (decline) handler) handler)))))

(define-syntax-rule (with-handlers ((test handler) ...) body more ...)
  (%with-handlers ((test handler) ...) () (let () body more ...)))
(define-syntax-rule (with-handlers* . operands) (with-handlers . operands))
(define-syntax %with-handlers
  (syntax-rules ()
    ((_ () ((test handler handles? handle) ...) body)
     (let* ((handles? test) ...) (let* ((handle handler) ...)
       (%try body (e decline) (cond ((handles? e) (handle e)) ... (else (raise e)))))))
    ((_ ((test handler) . clauses) (done ...) body)
     (%with-handlers clauses (done ... (test handler handles? handle)) body))))
(define-syntax guard
  (syntax-rules (else)
    ((_ (e clause ... (else last ...)) body more ...)
     (%try (let () body more ...) (e decline) (cond clause ... (else last ...))))
    ((_ (e clause ...) body more ...)
     (%try (let () body more ...) (e decline) (cond clause ... (else (decline)))))))

; A fault is what goes wrong in a program that has no handler: see lower/faults.ts. Its exception
; keeps a thunk that does go wrong, for when no handler takes it. The caller raises the result.
(define (%fault kind message again)
  (#%if-feature resumes (raise (%fault-object kind message again)) (%fault-object kind message again)))
(define (%failure kind name operands go-wrong)
  (let ((message (#%failureOf name operands)))
    (%fault kind (%worded name operands message) (%thunk (go-wrong message)))))
(define-syntax-rule (%wrong kind message)
  (#%if-feature catches
    (let ((text message)) (#%raise (%fault 'kind text (%thunk (#%goWrong text)))))
    (#%goWrong message)))
(define (%reporting-faults program)
  (#%handle (%force program)
    (#%lambda (e) (let ((again (%fault-of e))) (if again (%force again) (#%raise e))))))
