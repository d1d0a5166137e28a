#lang racket
(struct node (left value right))
(define (classify v)
  (match v
    ['() 'empty] [0 'zero] ["s" 'text] [#\c 'char] ['key 'symbol] [#f 'false] ['(1 2) 'quoted]
    [(list a a) (list 'twice a)]
    [(list 'add (? number? n) ...) (apply + n)]
    [(list (list k v) ...) (list k v)]
    [(list 'ends first _ ... last) (list first last)]
    [(list 'some x ..2) x]
    [`(lambda (,x) ,body) (list x body)]
    [`(let ([,names ,values] ...) . ,body) (list names values body)]
    [(list-rest 'rest a more) (cons more a)]
    [(cons (and whole (cons x _)) _) (list whole x)]
    [(vector a b ...) (list a b)]
    [(box (or (list x 1) (list 2 x))) x]
    [(node _ (not 0) (node _ v _)) v]
    [(? number? n) #:when (> n 9) 'big]
    [(app (λ (v) (and (number? v) (* v v))) 25) 'five]
    [(== 6) 'six]
    [(struct node (a b c)) b]
    [else 'other]))
(for ([v (list '() 0 "s" #\c 'key #f '(1 2) '((1) (1)) '(add 1 2 3) '(add 1 x) '((a 1) (b 2)) '(ends 1 2 3 4)
               '(ends 1) '(some 1) '(some 1 2) '(lambda (x) y) '(let ([a 1] [b 2]) c d) '(rest 1 . 2)
               '((1 . 2) 3 4) #(1 2 3) #() (box '(5 1)) (box '(2 7)) (box 1) (node 0 1 (node 0 2 0))
               (node 0 0 0) 10 9 5 6)])
  (println (classify v)))
(match '((1 2) (3) ()) [(list (list x ...) ...) x])
(match '(f 1 2) [`(f ,@more) more])
((match-lambda [(cons a b) (+ a b)]) '(1 . 2))
(match* (1 '(2)) [(0 _) 'no] [(a (list b)) (+ a b)])
(match-let ([(list a b) '(1 2)] [c 3]) (list c b a))
(match-let* ([(cons a _) '((1))] [(list b) a]) b)
(match-define (list p (? odd? q)) '(4 5)) (list p q)
(define/match (fact n) [(0) 1] [(n) (* n (fact (- n 1)))]) (fact 5)
(let ([car 1] [pair? 2]) (match '(3) [(list x) (+ car pair? x)]))
(with-handlers ([exn:fail? exn-message]) (match '(1) [2 3]))
