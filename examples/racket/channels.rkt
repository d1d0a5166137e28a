#lang racket
(require racket/control data/queue)
;; Processes that meet on channels, running the sieve of Eratosthenes.
(define ready (make-queue))
(define (later thunk) (enqueue! ready thunk))
(define-syntax-rule (go body ...) (later (λ () body ...)))

(define (run)
  (unless (queue-empty? ready)
    (reset ((dequeue! ready)))
    (run)))

(struct channel (senders receivers))
(define (new-channel) (channel (make-queue) (make-queue)))

(define (meet! c)
  (match-define (channel senders receivers) c)
  (unless (or (queue-empty? senders) (queue-empty? receivers))
    (match-let ([(cons value sender) (dequeue! senders)] [receiver (dequeue! receivers)])
      (go (receiver value))
      (go (sender (void))))))

(define (put! c value) (shift k (enqueue! (channel-senders c) (cons value k)) (meet! c)))
(define (take! c) (shift k (enqueue! (channel-receivers c) k) (meet! c)))

(define (sieve in)
  (define prime (take! in))
  (define out (new-channel))
  (printf "~a " prime)
  (go (sieve out))
  (let loop ()
    (define n (take! in))
    (unless (zero? (remainder n prime)) (put! out n))
    (loop)))

(define numbers (new-channel))
(go (for ([n (in-range 2 12)]) (put! numbers n)))
(go (sieve numbers))
(run)
(newline)
