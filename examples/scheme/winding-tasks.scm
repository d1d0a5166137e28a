; Tasks take turns over Guile's prompts. A wind tells each when it stops and starts,
; and a parameter keeps its name across the switches.
(define name (make-parameter 'scheduler))
(define (say text) (for-each display (list (name) ": " text "\n")))
(define (pause) (abort-to-prompt 'pause))

; A task gives the tasks that are left of it: none, unless it pauses.
(define (task who body)
  (lambda ()
    (parameterize ((name who))
      (catch 'give-up
        (lambda () (dynamic-wind (lambda () (say "in")) body (lambda () (say "out"))))
        (lambda (key reason) (say reason))))
    '()))

(define (schedule tasks)
  (if (null? tasks)
      (say "done")
      (let ((paused (call-with-prompt 'pause (car tasks) list)))
        (schedule (append (cdr tasks) paused)))))

(schedule (list (task 'reader (lambda () (say "reading") (pause) (throw 'give-up "no more input")))
                (task 'writer (lambda () (pause) (say "writing")))))
