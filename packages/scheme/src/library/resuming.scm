; R7RS section 6.11 calls a handler in the context of the `raise`, but the core's `raise` unwinds.
; So it leaves a way back in `%resume`, which runs a thunk in that context. A continuation stops at
; a delimiter, so each delimiter that the exception leaves adds itself and its context to the way
; back. No code of the program's runs between a write of either ref and its read.
(define %resume (#%ref #f))
; How many handlers the exception must pass, because they are the ones that are running.
(define %running (#%ref 0))

(define (%raise-from value rebuild)
  ((let/cc k
     (#%assign %resume (lambda (thunk) (k (lambda () (rebuild thunk)))))
     (#%raise value))))
(define (%signal value finish)
  (#%assign %running 0)
  (%raise-from value (lambda (handle) (#%handle (finish handle) (#%lambda (e) (%pass e 1))))))
(define (raise-continuable value) (%signal value (lambda (handle) (handle))))
(define (raise value [barrier? #t])
  (%signal value (lambda (handle) (handle) (error "a handler returned from a raise of" value))))

(define (%relayed thunk)
  (#%handle (thunk)
    (#%lambda (e)
      (let ((inner (#%deref %resume)))
        (%raise-from e (lambda (run) (%relayed (lambda () (#%reset (inner run))))))))))
(define-syntax-rule (%relay delimited) (%relayed (lambda () delimited)))
(define-syntax-rule (%shift k body ...)
  (#%shift (#%lambda (bare)
    (let ((k (#%lambda (results) (%relay (#%apply bare results))))) body ...))))

(define (%pass e handlers)
  (#%assign %running (+ (#%deref %running) handlers))
  (#%raise e))
; The receiver gets the exception, and a procedure that calls a handler where it was raised.
(define (%intercept thunk receiver)
  (#%handle (thunk)
    (#%lambda (e)
      (cond ((not (%catchable? e)) (#%raise e))
            ((> (#%deref %running) 0) (%pass e -1))
            (else (let ((resume (#%deref %resume)))
                    (receiver e (lambda (handler) (resume (lambda () (handler e)))))))))))
(define (with-exception-handler handler thunk)
  (%intercept thunk (lambda (e call-at-raise) (call-at-raise handler))))
(define-syntax-rule (%try body (e decline) handler)
  (%intercept (lambda () body)
              (lambda (e call-at-raise)
                (let ((decline (lambda () (call-at-raise raise-continuable)))) handler))))
