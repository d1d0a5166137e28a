;; Run-length coding as three coroutines, each written as though it were the main program.
(define (coroutine body)
  (define state
    (lambda (first)
      (body (lambda (other value)
              (call/cc (lambda (k) (set! state k) (other value))))
            first)))
  (lambda (value) (state value)))

(define (encode text)
  (call/cc
   (lambda (done)
     (define reader
       (coroutine (lambda (resume _)
                    (string-for-each (lambda (char) (resume counter char)) text)
                    (resume counter #f))))
     (define counter
       (coroutine (lambda (resume first)
                    (let loop ((char first) (count 1))
                      (let ((next (resume reader #f)))
                        (if (eqv? next char)
                            (loop char (+ count 1))
                            (begin (resume writer (cons char count))
                                   (if next (loop next 1) (resume writer #f)))))))))
     (define writer
       (coroutine (lambda (resume first)
                    (let loop ((run first) (output ""))
                      (if (not run) (done output))
                      (loop (resume counter #f)
                            (string-append output (number->string (cdr run)) (string (car run))))))))
     (reader #f))))

(display (encode "aaabccdddd"))
(newline)
