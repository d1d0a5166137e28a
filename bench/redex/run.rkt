#lang racket
;; Runs a benchmark program on the model, and prints its output, reductions and time as JSON.
(require json "model.rkt")

(define (desugar form)
  (match form
    [''() 'null]
    [`(lambda ,xs ,body ...) `(λ ,xs ,(desugar-body body))]
    [`(let ([,xs ,es] ...) ,body ...) (desugar `((lambda ,xs ,@body) ,@es))]
    [`(let ,loop ([,xs ,es] ...) ,body ...)
     `((letrec ((,loop ,(desugar `(lambda ,xs ,@body)))) ,loop) ,@(map desugar es))]
    [`(,(or 'and 'or) ,e) (desugar e)]
    [`(and ,e ,es ...) (desugar `(if ,e (and ,@es) #f))]
    [`(or ,e ,es ...) (desugar `(if ,e #t (or ,@es)))] ; The benchmarks use it only on booleans.
    [`(,(or 'reset 'prompt) ,body ...) `(prompt ,(desugar-body body))]
    [(? list?) (map desugar form)]
    [_ form]))

(define (desugar-body body)
  (desugar (if (null? (rest body)) (first body) `(begin ,@body))))

(define (program-of forms)
  (match-define `((require ,_) ... (define ,heads ,bodies ...) ... (displayln ,main)) forms)
  (define globals
    (for/list ([head heads] [body bodies])
      (match head
        [`(,name ,xs ...) (list name (desugar `(lambda ,xs ,@body)))]
        [name (list name (desugar-body body))])))
  `(program ,globals (prompt ,(desugar main))))

(define program
  (with-input-from-file (command-line #:args (file) file)
    (λ () (read-line) (program-of (port->list)))))

(define start (current-inexact-milliseconds))
(define-values (answer steps) (evaluate program))
(write-json (hash 'output (format "~a\n" answer)
                  'steps steps
                  'seconds (/ (- (current-inexact-milliseconds) start) 1000)))
