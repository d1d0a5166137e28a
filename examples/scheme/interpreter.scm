;; An interpreter that borrows its host's continuations to give its own language `escape`.
(use-modules (ice-9 match))

(define (evaluate term env)
  (match term
    ((? number?) term)
    ((? symbol?) (cdr (assq term env)))
    (('fun x body) (lambda (value) (evaluate body (cons (cons x value) env))))
    (('escape k body) (call/cc (lambda (jump) (evaluate body (cons (cons k jump) env)))))
    (('add terms ...) (apply + (map (lambda (term) (evaluate term env)) terms)))
    ((operator operand)
     (let ((f (evaluate operator env))) (f (evaluate operand env))))))

(for-each
 (lambda (term)
   (format #t "~s => ~s~%" term (evaluate term '())))
 '(((fun x (add x x 1)) 20)
   (add 1 (escape k (add 10 (k 2))))
   ((escape k (fun x (k (fun y (add x y))))) 4)))
