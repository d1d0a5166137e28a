; Hash tables. Nothing here lists a table's entries, because their order could not match Racket's
; or Guile's. Each table is a persistent search tree on the bits of hash codes, so the mutable and
; the immutable ones share their code.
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
  (unless (%%hash-table-mutable? table) (%wrong contract "expected a mutable hash table"))
  (set-box! (%%hash-table-root table) (%tree-with table same? key added)))
