#lang racket
(define-syntax-rule (try e) (with-handlers ([exn:fail:contract:continuation? (λ (x) 'dead)]) e))
(define saved #f)
(list (try ((let/ec k k) 1)) (try ((let/ec k (k k)) 1)) (let/ec k (try (k 'live))))
(list (let/ec outer (let/ec k (set! saved k) (outer 1))) (try (saved 2)))
(list (with-handlers ([void values]) (let/ec k (set! saved k) (raise 1))) (try (saved 2)))
(with-handlers ([number? -]) (let/ec k (dynamic-wind void (λ () (raise 1)) (λ () (k 'still-live)))))
