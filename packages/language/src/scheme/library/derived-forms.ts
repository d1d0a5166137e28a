export const derivedForms = `
(define-syntax-rule (when test body more ...) (if test (let () body more ...)))
(define-syntax-rule (unless test body more ...) (if test (#%void) (let () body more ...)))
(define-syntax-rule (begin0 first more ...) (let ((results first)) more ... results))
(define-syntax-rule (thunk body more ...) (lambda () body more ...))
(define-syntax-rule (local (definition ...) body more ...)
  (let () definition ... (let () body more ...)))
(define-syntax-rule (assert test) (unless test (error "assertion failed:" 'test)))

(define-syntax-rule (do ((name first step ...) ...) (done? result ...) command ...)
  (let loop ((name first) ...)
    (if done? (begin result ...) (begin command ... (loop (%step name step ...) ...)))))
(define-syntax %step (syntax-rules () ((_ name) name) ((_ name step) step)))

(define-syntax-rule (receive formals results body more ...)
  (%receive results (lambda formals body more ...)))
(define-syntax let*-values
  (syntax-rules ()
    ((_ () body more ...) (let () body more ...))
    ((_ ((formals results) binding ...) body more ...)
     (receive formals results (let*-values (binding ...) body more ...)))))
(define-syntax-rule (let-values (binding ...) body more ...)
  (%let-values (binding ...) () (let () body more ...)))
(define-syntax %let-values
  (syntax-rules ()
    ((_ () (binding ...) body) (let*-values (binding ...) body))
    ((_ ((formals results) . bindings) (done ...) body)
     (let ((held results)) (%let-values bindings (done ... (formals held)) body)))))
(define-syntax-rule (letrec-values ((formals results) ...) body more ...)
  (let () (define-values formals results) ... (let () body more ...)))

(define-syntax-rule (match-lambda clause ...) (lambda (subject) (match subject clause ...)))
(define-syntax-rule (match-let ((pattern value) ...) body more ...)
  (match* (value ...) ((pattern ...) body more ...)))
(define-syntax match-let*
  (syntax-rules ()
    ((_ () body more ...) (let () body more ...))
    ((_ ((pattern value) binding ...) body more ...)
     (match value (pattern (match-let* (binding ...) body more ...))))))
(define-syntax-rule (define/match (name parameter ...) clause ...)
  (define (name parameter ...) (match* (parameter ...) clause ...)))
`;
