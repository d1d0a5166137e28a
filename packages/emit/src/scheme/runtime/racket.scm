;; The core's tags are labels, as its keys are.
(define prompt-tags (make-weak-hasheq (list (cons default-tag (default-continuation-prompt-tag)))))
(define (tag-of label) (hash-ref! prompt-tags label make-continuation-prompt-tag))
;; Racket aborts with a thunk of no arguments, and the core with any value. This can act as both.
(define (abort-value v) (case-lambda (() (v unit)) ((_) v)))
(define (abort-handler handler)
  (lambda (thunk)
    (handler (if (procedure-arity-includes? thunk 1) (thunk #f) (lambda (_) (thunk))))))
;; A binding is a mark, since `parameterize` would bind every parameter. Marks are looked for
;; up to this tag, and so through every other.
(define root-tag (make-continuation-prompt-tag))
(define (under-root body) (call-with-continuation-prompt body root-tag))
(define (binding-of* key otherwise) (continuation-mark-set-first #f key otherwise root-tag))
;; `raise` picks its handler before it leaves any wind, and the core picks again after each.
(define handler-tag (make-continuation-prompt-tag))
(define (handle* body handler) (call-with-continuation-prompt body handler-tag handler))
(define (raise* e) (abort-current-continuation handler-tag e))
