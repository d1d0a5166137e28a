;; What winds change in guile.scm. A jump runs their thunks from C, and Guile cannot resume a
;; continuation that holds a C frame, nor see a prompt beyond one.

(define root-tag (make-prompt-tag))
(define (under-root body) (call-with-prompt root-tag body identity))
(define (capture tag next)
  (define (unresumable body) (beyond "resuming a thunk that a jump has run") (primitive-exit))
  ((abort-to-prompt tag
     (if (suspendable-continuation? tag) next (lambda (k on-abort) (next unresumable on-abort))))))
(define (has-prompt* tag)
  (or (suspendable-continuation? tag)
      (and (not (suspendable-continuation? root-tag))
           (beyond "looking for a prompt from a thunk that a jump has run"))))
