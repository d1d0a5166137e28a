(define-inline (%values all) (#%argumentsOfList (%export all)))
(define-inline values
  (case-lambda ((value) value) ((a b) (#%make-arguments a b)) (all (%values all))))
(define-inline (%receive results consumer) (#%apply consumer results))
(define-inline (call-with-values producer consumer) (%receive (producer) consumer))
(define-inline apply
  (case-lambda
    ((f all) (#%apply f (%values all)))
    ((f first . more) (#%apply f (%values (%list* first more))))))

(define-inline (procedure? value) (#%hasSort "procedure" value))
(define-inline (void . ignored) (#%void))
(define-inline (void? value) (#%isEqv value (#%void)))
(define-inline (identity value) value)
(define (const value) (lambda ignored value))
(define (negate test) (lambda all (not (apply test all))))
(define (compose . functions)
  (foldr (lambda (f g) (#%lambda (operand) (#%apply f (#%apply g operand)))) values functions))
(define compose1 compose)

; A promise's box holds a thunk until it is forced, and then a box of the value.
(struct promise (state))
(define-syntax-rule (delay body more ...) (promise (box (lambda () body more ...))))
(define-syntax-rule (delay-force body) (delay (force body)))
(define-syntax-rule (cons-stream first rest) (cons first (delay rest)))
(define (make-promise value) (if (promise? value) value (promise (box (box value)))))
(define (force p)
  (if (promise? p)
      (let ((state (promise-state p)))
        (unless (box? (unbox state))
          (let ((value ((unbox state))))
            (unless (box? (unbox state)) (set-box! state (box value)))))
        (unbox (unbox state)))
      p))
