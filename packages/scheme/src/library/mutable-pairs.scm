; Primitives take and give the core's immutable lists. `%export` and `%import` convert.
(define-inline (cons first rest) (#%make-mcons (#%ref first) (#%ref rest)))
(define-inline (car pair) (#%deref (#%carCell pair)))
(define-inline (cdr pair) (#%deref (#%cdrCell pair)))
(define-inline (pair? value) (#%hasSort "mcons" value))
(define-inline (set-car! pair value) (#%assign (#%carCell pair) value))
(define-inline (set-cdr! pair value) (#%assign (#%cdrCell pair) value))
(define (%import items) (if (null? items) items (cons (#%car items) (%import (#%cdr items)))))
(define (%export items) (if (null? items) items (#%make-:: (car items) (%export (cdr items)))))
(define (list-set! items index value) (set-car! (list-tail items index) value))
(define (append! . lists)
  (reduce-right
    (lambda (front back) (if (null? front) back (begin (set-cdr! (last-pair front) back) front)))
    '() lists))
