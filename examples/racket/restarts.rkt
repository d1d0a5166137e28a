#lang racket
;; An exception that carries a continuation can be resumed where it was raised.
(struct bad-field exn:fail (text use-value))

(define (parse-field text)
  (or (string->number text)
      (let/cc k
        (raise (bad-field (format "not a number: ~s" text) (current-continuation-marks) text k)))))

(define (total fields) (apply + (map parse-field fields)))

(define fields '("12" "seven" "30" ""))

(with-handlers ([exn:fail? exn-message])
  (total fields))

(with-handlers ([bad-field? (λ (e) ((bad-field-use-value e) (string-length (bad-field-text e))))])
  (total fields))
