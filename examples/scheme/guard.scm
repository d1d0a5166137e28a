;; Transfers between accounts, undone by a handler when one step fails.
(import (scheme base) (scheme write))

(define-record-type account
  (make-account owner balance)
  account?
  (owner account-owner)
  (balance account-balance set-account-balance!))

(define (deposit! account amount)
  (let ((balance (+ (account-balance account) amount)))
    (when (negative? balance) (raise (list 'overdrawn (account-owner account))))
    (set-account-balance! account balance)))

(define (transfer! from to amount)
  (unless (positive? amount) (error "not an amount:" amount))
  (deposit! to amount)
  (guard (problem ((pair? problem) (deposit! to (- amount)) (raise problem)))
    (deposit! from (- amount))
    'done))

(define shop (make-account 'shop 10))
(define bank (make-account 'bank 100))

(for-each
 (lambda (amount)
   (write (guard (problem ((error-object? problem) (error-object-message problem))
                          ((pair? problem) problem))
            (transfer! shop bank amount)))
   (write (map account-balance (list shop bank)))
   (newline))
 '(4 7 -1 6))
