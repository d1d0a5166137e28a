;; Cooperative threads. The ready queue is a list with a pointer to its last pair.
(define ready (list 'head))
(define ready-end ready)

(define (enqueue! thread)
  (set-cdr! ready-end (list thread))
  (set! ready-end (cdr ready-end)))

(define finish #f)

(define (run-next)
  (if (eq? ready ready-end)
      (finish 'idle)
      (begin (set! ready (cdr ready))
             ((car ready)))))

(define (fork body) (enqueue! (lambda () (body) (run-next))))

(define (yield)
  (call-with-current-continuation
   (lambda (k) (enqueue! (lambda () (k #f))) (run-next))))

(define (worker name rounds)
  (lambda ()
    (do ((round 1 (+ round 1))) ((> round rounds))
      (display name) (display round) (display " ")
      (if (and (eq? name 'a) (= round 2)) (fork (worker 'child 2)))
      (yield))))

(fork (worker 'a 3))
(fork (worker 'b 1))
(fork (worker 'c 4))
(display (call-with-current-continuation (lambda (k) (set! finish k) (run-next))))
(newline)
