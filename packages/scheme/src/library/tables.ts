// Hash tables. Nothing here lists a table's entries, because their order could not match Racket's
// or Guile's. Each table is a persistent search tree on the bits of hash codes, so the mutable and
// the immutable ones share their code.
export const tables = `
(struct %%hash-table (same? root mutable?))
(struct %node (code entries even odd))
(define (%table same? mutable?) (%%hash-table same? (box #f) mutable?))

; Only equal? tables look inside pairs, which may change or be cyclic, and not far.
(define (%hash-code key depth)
  (define (mix part code) (modulo (+ part (* 31 code)) 1000003))
  (cond ((number? key) (mix key 0))
        ((symbol? key) (%hash-code (symbol->string key) 0))
        ((string? key) (foldl mix 0 (map char->integer (string->list key))))
        ((char? key) (char->integer key))
        ((and (pair? key) (> depth 0))
         (mix (%hash-code (car key) (- depth 1)) (%hash-code (cdr key) (- depth 1))))
        (else 0)))
(define (%code same? key) (%hash-code key (if (same? (list 0) (list 0)) 6 0)))

(define (%entry table same? key)
  (let ((code (%code same? key)))
    (let loop ((node (unbox (%%hash-table-root table))) (bits code))
      (cond ((not node) #f)
            ((= code (%node-code node)) (assoc key (%node-entries node) same?))
            (else (loop (if (even? bits) (%node-even node) (%node-odd node)) (quotient bits 2)))))))

; The table's tree, with the entries in added for any that the key had.
(define (%tree-with table same? key added)
  (let ((code (%code same? key)))
    (let loop ((node (unbox (%%hash-table-root table))) (bits code))
      (if node
          (let ((here (%node-code node)) (entries (%node-entries node))
                (even (%node-even node)) (odd (%node-odd node)))
            (cond ((= code here)
                   (let ((others (filter-not (lambda (entry) (same? key (car entry))) entries)))
                     (%node code (append added others) even odd)))
                  ((even? bits) (%node here entries (loop even (quotient bits 2)) odd))
                  (else (%node here entries even (loop odd (quotient bits 2))))))
          (%node code added #f #f)))))
(define (%replace! table same? key added)
  (unless (%%hash-table-mutable? table) (#%goWrong "expected a mutable hash table"))
  (set-box! (%%hash-table-root table) (%tree-with table same? key added)))
`;

export const racketTables = `
(define hash? %%hash-table?)
(define (%mutable-table same? entries)
  (let ((table (%table same? #t)))
    (for-each (lambda (entry) (hash-set! table (car entry) (cdr entry))) entries)
    table))
(define (make-hash [entries '()]) (%mutable-table equal? entries))
(define (make-hasheq [entries '()]) (%mutable-table eq? entries))
(define make-hasheqv make-hasheq)
(define (%with-all table all)
  (if (null? all) table (%with-all (hash-set table (car all) (cadr all)) (cddr all))))
(define (hash . all) (%with-all (%table equal? #f) all))
(define (hasheq . all) (%with-all (%table eq? #f) all))
(define hasheqv hasheq)

(define (%lookup table key) (%entry table (%%hash-table-same? table) key))
(define (hash-has-key? table key) (pair? (%lookup table key)))
(define (%or-call value) (if (procedure? value) (value) value))
(define (%no-key who key) (lambda () (%fail exn:fail:contract (format who key))))
(define (hash-ref table key [failure (%no-key "hash-ref: no value found for key~n  key: ~v" key)])
  (cond ((%lookup table key) => cdr) (else (%or-call failure))))
(define (hash-count table)
  (let loop ((node (unbox (%%hash-table-root table))))
    (if node (+ (length (%node-entries node)) (loop (%node-even node)) (loop (%node-odd node))) 0)))

(define (hash-set! table key value)
  (%replace! table (%%hash-table-same? table) key (list (cons key value))))
(define (hash-remove! table key) (%replace! table (%%hash-table-same? table) key '()))
(define (hash-ref! table key first)
  (hash-ref table key (lambda () (let ((value (%or-call first))) (hash-set! table key value) value))))
(define (hash-update! table key change
                      [failure (%no-key "hash-update!: no value found for key: ~v" key)])
  (hash-set! table key (change (hash-ref table key failure))))

(define (%replaced table key added)
  (when (%%hash-table-mutable? table) (#%goWrong "expected an immutable hash table"))
  (let ((same? (%%hash-table-same? table)))
    (%%hash-table same? (box (%tree-with table same? key added)) #f)))
(define (hash-set table key value) (%replaced table key (list (cons key value))))
(define (hash-remove table key) (%replaced table key '()))
(define (hash-update table key change
                     [failure (%no-key "hash-update: no value found for key: ~v" key)])
  (hash-set table key (change (hash-ref table key failure))))
`;

const guileOperations = (prefix: string, same: string): string => `
(define (${prefix}-ref table key [default #f])
  (cond ((%entry table ${same} key) => cdr) (else default)))
(define (${prefix}-set! table key value) (%replace! table ${same} key (list (cons key value))) value)
(define (${prefix}-remove! table key)
  (let ((entry (%entry table ${same} key))) (%replace! table ${same} key '()) entry))
`;

/** In Guile the operation, and not the table, says how keys compare. */
export const guileTables = (): string => `
(define (make-hash-table [size 0]) (%natural size) (%table #f #t))
(define hash-table? %%hash-table?)
${guileOperations("hash", "equal?")}
${guileOperations("hashq", "eq?")}
${guileOperations("hashv", "eqv?")}
`;
