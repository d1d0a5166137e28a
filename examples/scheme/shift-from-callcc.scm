;; shift and reset from call/cc and one variable, as in Filinski's "Representing Monads".
(define-syntax reset
  (syntax-rules () ((_ body ...) (reset-thunk (lambda () body ...)))))

(define-syntax shift
  (syntax-rules () ((_ k body ...) (shift-procedure (lambda (k) body ...)))))

(define meta-continuation (lambda (value) (error "shift outside reset")))

(define (return-from thunk)
  (let ((value (thunk))) (meta-continuation value)))

(define (reset-thunk thunk)
  (call/cc
   (lambda (k)
     (let ((outer meta-continuation))
       (set! meta-continuation (lambda (value) (set! meta-continuation outer) (k value)))
       (return-from thunk)))))

(define (shift-procedure receiver)
  (call/cc
   (lambda (k)
     (return-from (lambda () (receiver (lambda (value) (reset (k value)))))))))

(define (show value) (write value) (newline))

(define (prefixes items)
  (define (walk items)
    (if (null? items)
        (shift k '())
        (cons (car items) (shift k (cons (k '()) (reset (k (walk (cdr items)))))))))
  (reset (walk items)))

(show (+ 1 (reset (* 2 (shift k (k (k 7)))))))
(show (prefixes '(a b c)))
