; An escape leaves through delimiters, which a call of a continuation does not. It is an abort to a
; prompt of its own, or else an exception, so that an engine without tags can run it.
(define (call/ec receiver)
  (#%if-feature raisesEscapes
    (let ((live (#%ref #t)))
      (%catch-escape live
        (%thunk (receiver (%escaping (results) (#%deref live) (#%raise (%escape live results)))))))
    (let ((label (%new-label)))
      (#%handleAt label
        (%thunk (receiver (%escaping (results) (#%hasPrompt label) (#%abortAt label results))))
        (#%lambda (results) results)))))
(define call-with-escape-continuation call/ec)
(define-syntax-rule (let/ec k body more ...) (call/ec (lambda (k) body more ...)))
(define-syntax-rule (%escaping (results) live? jump)
  (%continuation (#%lambda (results) (%if-live live? jump))))
(define-syntax-rule (%if-live live? jump) (#%if-feature catches (if live? jump (%dead-escape)) jump))
(define (%dead-escape) (%wrong continuation "an escape continuation was called outside its extent"))

(struct %escape (live results))
; `live` names the escape. A program that has a handler can make no other jump, and keeps it true.
(define-syntax-rule (%expiring live body) (#%if-feature catches (begin0 body (#%assign live #f)) body))
(define (%catch-escape live thunk)
  (#%handle (%expiring live (%force thunk))
    (#%lambda (e)
      (#%assign live #f)
      (if (and (%escape? e) (eq? (%escape-live e) live)) (%escape-results e) (#%raise e)))))
(define (%reporting-escapes program)
  (#%handle (%force program) (#%lambda (e) (if (%escape? e) (%dead-escape) (#%raise e)))))

; R7RS's `exit` runs the `after` of each wind that it is in.
(define %exit-label (%new-label))
(define (%exiting program) (#%handleAt %exit-label program (#%lambda (status) (#%exit status))))
