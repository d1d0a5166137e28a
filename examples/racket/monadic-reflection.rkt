#lang racket
(require racket/control)
;; Any monad in direct style, after Filinski's "Representing Monads".
(struct monad (unit bind))

(define (reflect m computation) (shift k ((monad-bind m) computation k)))
(define-syntax-rule (reify m body ...) (reset ((monad-unit m) (let () body ...))))

(define many (monad list (λ (choices k) (append-map k choices))))
(define maybe (monad box (λ (option k) (and option (k (unbox option))))))
(define state
  (monad (λ (value) (λ (s) (cons value s)))
         (λ (run k) (λ (s) (match (run s) [(cons value next) ((k value) next)])))))

(reify many (* (reflect many '(1 2 3)) (reflect many '(10 100))))

(define (half n) (reflect maybe (and (even? n) (box (quotient n 2)))))
(reify maybe (half (half 12)))
(reify maybe (half (half 10)))

(define (fresh) (reflect state (λ (n) (cons n (add1 n)))))
(define (number tree) (if (list? tree) (map number tree) (cons tree (fresh))))
((reify state (number '(a (b c) d))) 0)
