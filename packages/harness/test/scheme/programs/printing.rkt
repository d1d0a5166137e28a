#lang racket
1 -7 #t #false "a\nb\t\"q\"\\" #\a #\space #\newline #\nul #\λ #\u3bb 'x '() (void)
#xff #b-101 #o17 +5 123456789012345678901234567890
'(1 "two" #\3 (four . 5) #(6 seven) ())
'(a . (b . (c . ())))
''a '`(a ,b ,@c) '(quote) '(quote a b) '(1 quote a) '(1 unquote a) '#'a
'|a b| '|| '|1| 'a\ b '|.| '... '+ '-a '1+ 'a#b '#%app 'CamelCase '|a;b|
(list (void)) (box 1) (box '(1)) (vector) (vector 'a "b" (list 1)) (cons 1 2)
(mcons 1 2) (mcons 'a (mcons "b" '())) (list (mcons 1 2) 'a) (cons 1 (mcons 2 3)) (list* 1 2 (mcons 2 3))
(box (mcons 1 2)) (vector (mcons 1 2) '())
(values 1 'two "three") (values) (begin 1 2) (let () 1 2)
(display '("a" #\b c (d . "e") #("f"))) (newline)
(write '("a" #\b |c d| 'e)) (newline)
(display (mcons 1 (mcons 2 '()))) (display (box "a")) (write (box "a")) (newline)
(print 'a) (println '(a)) (writeln "x") (displayln (void)) (display 1 (current-output-port))
(printf "~a ~s ~v ~~ ~b ~o ~x~n" "a" "s" 'v 5 8 255)
(format "~A and ~S~%" #\a #\s) (~a 1 "b" 'c) (~s "a" 'b) (~v 'a)
"\x41\u3bb\101\e\a\0" (string #\u7f) "two \
lines"
(struct opaque (x)) (struct clear (x y) #:transparent) (struct none () #:transparent)
(struct half opaque (y) #:transparent) (struct other clear (z))
(opaque 1) (list (opaque 1)) (clear 'a "b") (list (clear 1 '(2))) (none) (half 1 2) (other 1 2 3)
(display (clear 'a "b")) (write (clear 'a "b")) (write (half 1 2)) (newline)
(define b (box 0)) (set-box! b b) b (displayln b)
(define v (vector 1 2)) (vector-set! v 0 v) v (writeln (list v v))
(define m (mcons 1 '())) (set-mcdr! m m) m (displayln m)
(let ([shared (list 1)]) (list shared shared))
#| a #| nested |# comment |# #;(ignored 1.5) #; #; 1 2 3 ; to the end
{+ 1 [* 2 3]} (1 . < . 2)
