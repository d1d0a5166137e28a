; The control operators of both dialects. A label is the core's symbol for a prompt tag.
(define-syntax-rule (%thunk body ...) (#%lambda (unit) body ...))
(define-inline (%force thunk) (#%apply thunk (#%void)))
(define-inline (%new-label) (#%newTag (#%void)))
(define-syntax-rule (%present label) (#%if-feature catches (%if-present label) label))
(define (%if-present label)
  (if (#%hasPrompt label) label (%wrong continuation "no delimiter has this tag")))

(define-syntax-rule (%continuation k) (#%if-feature inspects (#%make-applicable k 'continuation) k))
(define-syntax-rule (%receiver k body ...)
  (#%if-feature inspects
    (#%lambda (bare) (let ((k (%continuation bare))) body ...))
    (#%lambda (k) body ...)))

(define-syntax-rule (let/cc k body more ...) (#%letcc (%receiver k body more ...)))
(define-inline (call/cc receiver) (let/cc k (receiver k)))
(define call-with-current-continuation call/cc)
(define-syntax-rule (prompt body more ...)
  (#%if-feature ownPrompts (%delimit (%thunk body more ...)) (#%prompt (let () body more ...))))
(define-syntax-rule (reset body more ...)
  (#%if-feature ownPrompts (%delimit (%thunk body more ...)) (#%reset (let () body more ...))))
(define-syntax-rule (control k body more ...)
  (#%if-feature ownPrompts (%control (%receiver k body more ...)) (#%control (%receiver k body more ...))))
(define-syntax-rule (shift k body more ...)
  (#%if-feature ownPrompts
    (%control (%delimited %delimit (#%lambda (k) body more ...)))
    (#%shift (#%lambda (k) body more ...))))
(define-inline abort (case-lambda ((value) (%abort value)) (all (%abort (%values all)))))
(define-syntax-rule (%abort results) (#%abort results))
; A receiver for `shift`, as one for `control`.
(define (%delimited delimit receiver)
  (#%lambda (k) (receiver (#%lambda (results) (delimit (%thunk (#%apply k results)))))))

(define-inline (dynamic-wind before body after)
  (#%dynamicWind (%thunk (before)) (%thunk (body)) (%thunk (after))))

; A parameter is a procedure with a `%parameter` attached, which each dialect defines.
(define (parameter? value) (%parameter? (#%attachmentOf value)))
(define (%parameter-of value)
  (if (parameter? value)
      (#%attachmentOf value)
      (%wrong contract (~a "expected a parameter, found " (~s value)))))
