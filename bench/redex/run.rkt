#lang racket
;; Runs a benchmark program some times on Redex's delim-cont model, and prints its output, its
;; reductions and the time of the last run as JSON.
(require json redex/reduction-semantics "evaluate.rkt"
         redex/examples/delim-cont/grammar
         redex/examples/delim-cont/reduce)

;; The model lacks these. One more rule applies the n-th, written `(list n)`, in one reduction.
;; A pair is a list of two.
(define primitives
  `((- ,-) (< ,<) (> ,>) (= ,=) (remainder ,remainder) (not ,not)
    (cons ,(λ (a b) `(list ,a ,b))) (car ,second) (cdr ,third)
    (null? ,(λ (v) (equal? v '(list))))
    (pair? ,(λ (v) (match v [`(list ,_ ,_) #t] [_ #f])))))

(define relation
  (extend-reduction-relation
   :-> grammar
   (--> (<> s (o ...) (in-hole E ((list n) v ...)))
        (<> s (o ...) (in-hole E ,(apply (second (list-ref primitives (term n))) (term (v ...))))))))

;; Every delimiter has the tag 0, and a handler that runs its thunk under a new one.
(define (desugar form)
  (match form
    [''() '(list)]
    [`(lambda ,xs ,body ...) `(λ ,xs ,(desugar `(begin ,@body)))]
    [`(let ([,xs ,es] ...) ,body ...) (desugar `((lambda ,xs ,@body) ,@es))]
    [`(let ,loop ([,xs ,es] ...) ,body)
     (desugar `(let ([,loop (lambda (,loop ,@xs) ,(passing-itself loop body))]) (,loop ,loop ,@es)))]
    [`(,(or 'and 'or 'begin) ,e) (desugar e)]
    [`(begin ,e ,es ...) `(begin ,(desugar e) ,(desugar `(begin ,@es)))]
    [`(and ,e ,es ...) (desugar `(if ,e (and ,@es) #f))]
    [`(or ,e ,es ...) (desugar `(if ,e #t (or ,@es)))] ; The benchmarks use it only on booleans.
    [`(,(or 'reset 'prompt) ,body ...) `(% 0 ,(desugar `(begin ,@body)) run-under-prompt)]
    [`(call/cc ,receiver) `(call/cc ,(desugar receiver) 0)]
    [`(control ,k ,body) `(call/comp (λ (,k) (abort 0 (λ () ,(desugar body)))) 0)]
    [`(shift ,k ,body)
     (desugar `(control bare (let ([,k (lambda (value) (reset (bare value)))]) ,body)))]
    [(? list?) (map desugar form)]
    [_ (match (index-of (map first primitives) form) [#f form] [n `(list ,n)])]))

(define (passing-itself name form)
  (match form
    [`(,(== name) ,es ...) `(,name ,name ,@(passing-itself name es))]
    [(? list?) (map (curry passing-itself name) form)]
    [_ form]))

(define (program-of forms)
  (match-define `((require ,_) ... (define ,heads ,bodies ...) ... (displayln ,main)) forms)
  (define globals
    (for/list ([head heads] [body bodies])
      (match head
        [`(,name ,xs ...) (list name (desugar `(lambda ,xs ,@body)))]
        [name (list name (desugar `(begin ,@body)))])))
  `(<> ((run-under-prompt ,(desugar '(lambda (thunk) (prompt (thunk))))) ,@globals)
       ()
       ,(desugar `(prompt ,main))))

(define-values (file runs) (command-line #:args (file runs) (values file (string->number runs))))
(define program (with-input-from-file file (λ () (read-line) (program-of (port->list)))))

(write-json
 (for/last ([_ runs])
   (define start (current-inexact-milliseconds))
   (define-values (answer steps) (evaluate relation program))
   (hash 'output (format "~a\n" answer)
         'steps steps
         'seconds (/ (- (current-inexact-milliseconds) start) 1000))))
