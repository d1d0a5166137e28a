#lang racket
(require racket/control)
;; Backtracking: `choose` resumes the rest of the search once for each option.
(define (choose options) (shift k (append-map k options)))

(define (attacks? column placed)
  (for/or ([other placed] [distance (in-naturals 1)])
    (or (= column other) (= (abs (- column other)) distance))))

(define (queens size)
  (reset
   (list (for/fold ([placed '()]) ([row size])
           (define column (choose (range size)))
           (when (attacks? column placed) (choose '()))
           (cons column placed)))))

(for ([board (queens 4)])
  (for ([column board])
    (displayln (list->string (build-list 4 (λ (i) (if (= i column) #\Q #\.))))))
  (newline))
