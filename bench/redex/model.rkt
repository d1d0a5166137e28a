#lang racket
;; The operators that Concord runs, as an ordinary PLT Redex model: a grammar with binding forms,
;; evaluation contexts, and one reduction relation.
(require redex/reduction-semantics)
(provide Control reduce evaluate)

(define-language Control
  (p ::= (program ((x v) ...) e))
  (e ::= x v (e e ...) (if e e e) (begin e e ...) (set! x e) (letrec ((x v)) e)
     (call/cc e) (control x e) (shift x e) (prompt e) (abort e) (raise e) (handle e x e))
  (v ::= integer boolean op null void (pair v v) (λ (x ...) e))
  (op ::= + - * < > = remainder not cons car cdr null? pair?)
  (x ::= variable-not-otherwise-mentioned)
  ;; D has neither handlers nor delimiters, F has no delimiters, and H has no handlers.
  (D ::= (v ... hole e ...) (if hole e e) (begin hole e ...) (set! x hole)
     (call/cc hole) (abort hole) (raise hole))
  (F ::= hole (in-hole D F) (handle F x e))
  (H ::= hole (in-hole D H) (prompt H))
  (E ::= hole (in-hole D E) (handle E x e) (prompt E))
  #:binding-forms
  (λ (x ...) e #:refers-to (shadow x ...))
  (letrec ((x v #:refers-to x)) e #:refers-to x)
  (control x e #:refers-to x)
  (shift x e #:refers-to x)
  (handle e_1 x e_2 #:refers-to x))

(define-metafunction Control
  δ : op v ... -> v or wrong
  [(δ + integer_1 integer_2) ,(+ (term integer_1) (term integer_2))]
  [(δ - integer_1 integer_2) ,(- (term integer_1) (term integer_2))]
  [(δ * integer_1 integer_2) ,(* (term integer_1) (term integer_2))]
  [(δ < integer_1 integer_2) ,(< (term integer_1) (term integer_2))]
  [(δ > integer_1 integer_2) ,(> (term integer_1) (term integer_2))]
  [(δ = integer_1 integer_2) ,(= (term integer_1) (term integer_2))]
  [(δ remainder v 0) wrong]
  [(δ remainder integer_1 integer_2) ,(remainder (term integer_1) (term integer_2))]
  [(δ not v) ,(not (term v))]
  [(δ cons v_1 v_2) (pair v_1 v_2)]
  [(δ car (pair v_1 v_2)) v_1]
  [(δ cdr (pair v_1 v_2)) v_2]
  [(δ null? v) ,(eq? (term v) 'null)]
  [(δ pair? (pair v_1 v_2)) #t]
  [(δ pair? v) #f]
  [(δ op v ...) wrong])

(define reduce
  (reduction-relation
   Control
   (==> ((λ (x ..._n) e) v ..._n) (substitute e (x v) ...) β)
   (==> (op v ...) v_result (where v_result (δ op v ...)) δ)
   (==> (if #f e_1 e_2) e_2 if-false)
   (==> (if v e_1 e_2) e_1 (side-condition (term v)) if-true)
   (==> (begin v e_1 e_2 ...) (begin e_1 e_2 ...) begin)
   (==> (begin v) v begin-last)
   (==> (letrec ((x v)) e) (substitute e x (substitute v x (letrec ((x v)) x))) letrec)
   (==> (handle v x e) v handled)
   (==> (handle (in-hole H (raise v)) x e) (substitute e x v) catch)
   (==> (prompt v) v delimited)
   (==> (prompt (in-hole F (abort v))) v abort)
   (==> (prompt (in-hole F (control x e)))
        (prompt (substitute e x (λ (y) (in-hole F y))))
        (fresh y) control)
   (==> (prompt (in-hole F (shift x e)))
        (prompt (substitute e x (λ (y) (prompt (in-hole F y)))))
        (fresh y) shift)
   (==> (prompt (in-hole F (call/cc v)))
        (prompt (in-hole F (v (λ (y) (control z (in-hole F y))))))
        (fresh y z) call/cc)
   (--> (program (any_1 ... (x v) any_2 ...) (in-hole E x))
        (program (any_1 ... (x v) any_2 ...) (in-hole E v))
        global)
   (--> (program (any_1 ... (x v_old) any_2 ...) (in-hole E (set! x v)))
        (program (any_1 ... (x v) any_2 ...) (in-hole E void))
        set!)
   with
   [(--> (program any (in-hole E redex)) (program any (in-hole E contractum)))
    (==> redex contractum)]))

;; The last term that a program reaches within `fuel` reductions, and how many it took.
(define (evaluate program [fuel +inf.0])
  (let loop ([program program] [steps 0])
    (define next (if (< steps fuel) (apply-reduction-relation reduce program) '()))
    (if (null? next)
        (values (third program) steps)
        (loop (first next) (add1 steps)))))
