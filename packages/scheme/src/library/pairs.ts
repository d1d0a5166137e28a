// Primitives take and give the core's immutable lists. `%export` and `%import` convert.

export const immutablePairs = `
(define-inline (cons first rest) (#%make-:: first rest))
(define-inline (car pair) (#%car pair))
(define-inline (cdr pair) (#%cdr pair))
(define-inline (pair? value) (#%isPair value))
(define-inline (%import items) items)
(define-inline (%export items) items)
`;

export const mutablePairs = `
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
`;

/** `caar` to `cddddr`, from the binary numerals 100 to 11111. */
function compositions(): string[] {
  return Array.from({ length: 28 }, (_, index) => {
    const path = (index + 4).toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "d");
    return `(define-inline (c${path}r pair) (c${path[0]}r (c${path.slice(1)}r pair)))`;
  });
}

export const pairs = (): string => `
${compositions().join("\n")}
(define-inline (null? value) (#%isNull value))
(define-inline (list . items) items)
(define-inline (not value) (#%not (#%isTrue value)))
(define-inline (boolean? value) (#%hasSort "boolean" value))
(define-inline (eq? a b) (#%isEqv a b))
(define eqv? eq?)
(define-inline (equal? a b) (#%areHalvesEqual (#%make-:: a b)))
(define (boolean=? a b) (eq? a b))
(define false? not)
(define true #t)
(define false #f)
(define null '())
(define empty '())
(define empty? null?)
(define cons? pair?)

; Copies a quoted constant into data that can change.
(define (%thaw datum)
  (cond ((#%isPair datum) (cons (%thaw (#%car datum)) (%thaw (#%cdr datum))))
        ((vector? datum) (list->vector (%thaw (#%vectorCells datum))))
        (else datum)))
`;
