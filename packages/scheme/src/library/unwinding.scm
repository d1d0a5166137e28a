; Where no handler needs the context of its `raise`, exceptions are the core's own.
(define-inline (raise value [barrier? #t]) (#%raise value))
(define-syntax-rule (%try body (e decline) handler)
  (#%handle body
    (#%lambda (e)
      (let-syntax ((decline (syntax-rules () ((_) (#%raise e)))))
        (if (%catchable? e) handler (decline))))))
(define-syntax-rule (%relay delimited) delimited)
(define-syntax-rule (%shift k body ...) (#%shift (#%lambda (k) body ...)))
