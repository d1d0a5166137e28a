; R7RS section 6.11 calls a handler in the context of the `raise`, so the handlers are a dynamic
; binding. Its value is a ref of a stack, whose top lists them from the innermost.
(define %handlers-key (#%newKey (#%void)))
(define %no-handlers (#%ref (cons '() '())))
(define (%handlers) (car (#%deref (#%bindingOf %handlers-key %no-handlers))))
(define (%under handlers thunk) (#%withBinding %handlers-key (#%ref (cons handlers '())) thunk))

; A composable continuation may bring a handler under others than those that it was installed
; under, and may do so twice over. So each entry looks for them afresh.
(define (with-exception-handler handler thunk)
  (#%if-feature composes
    (let ((entries (#%ref '())))
      (#%dynamicWind (%thunk (#%assign entries (cons (cons handler (%handlers)) (#%deref entries))))
                     (%thunk (#%withBinding %handlers-key entries (%thunk (thunk))))
                     (%thunk (#%assign entries (cdr (#%deref entries))))))
    (%under (cons handler (%handlers)) (%thunk (thunk)))))

; To an exception that it does not take, a selective handler is not there.
(struct %selective (takes? handler))
(define (%signal value continuable?)
  (define (call handler outer)
    (%under outer
      (%thunk
        (let ((results (handler value)))
          (if continuable? results (%error %exception "a handler returned from a raise of" value))))))
  (let search ((handlers (%handlers)))
    (cond ((null? handlers) (#%raise value))
          ((not (%selective? (car handlers))) (call (car handlers) (cdr handlers)))
          (((%selective-takes? (car handlers)) value)
           (call (%selective-handler (car handlers)) (cdr handlers)))
          (else (search (cdr handlers))))))
(define (raise-continuable value) (%signal value #t))
(define (raise value [barrier? #t]) (%signal value #f))

; The handler takes its context as far as the prompt, so that `decline` can go back in.
(define (%unwinding thunk receiver)
  (define label (%new-label))
  (define (delimit body) (#%handleAt label body (#%lambda (outside) (outside))))
  (define (handler e)
    (%force
      (#%composableAt label
        (#%lambda (k)
          (define (decline) (delimit (%thunk (k (%thunk (raise-continuable e))))))
          (#%abortAt label (lambda () (receiver e decline)))))))
  (delimit (%thunk (with-exception-handler handler thunk))))
(define-syntax-rule (%try body (e decline) handler)
  (%unwinding (lambda () body) (lambda (e decline) handler)))
