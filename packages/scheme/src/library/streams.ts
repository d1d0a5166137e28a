// Racket's streams. Both parts of one are lazy, and a list is a stream too.
export const streams = `
; The parts are a pair of promises, or #f in the empty stream.
(struct %stream (parts))
(define empty-stream (%stream #f))
(define-syntax-rule (stream-cons first rest) (%stream (cons (delay first) (delay rest))))
(define-syntax stream
  (syntax-rules () ((_) empty-stream) ((_ first more ...) (stream-cons first (stream more ...)))))
(define (stream? value) (or (%stream? value) (list? value)))
(define (stream-empty? s) (if (pair? s) #f (or (null? s) (not (%stream-parts s)))))
(define (stream-first s) (if (%stream? s) (force (car (%stream-parts s))) (car s)))
(define (stream-rest s) (if (%stream? s) (force (cdr (%stream-parts s))) (cdr s)))
(define (stream-tail s count) (if (zero? count) s (stream-tail (stream-rest s) (- count 1))))
(define (stream-ref s index) (stream-first (stream-tail s index)))
(define (stream-take s count)
  (if (zero? count)
      empty-stream
      (stream-cons (stream-first s) (if (= count 1) empty-stream (stream-take (stream-rest s) (- count 1))))))
(define (stream->list s)
  (if (stream-empty? s) '() (cons (stream-first s) (stream->list (stream-rest s)))))
`;
