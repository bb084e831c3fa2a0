;; The first capture is a number in one closure and a variable's box in the other. `total` only sees
;; the first kind, but it inlines a call that has seen both.
(import (check) (repeat) (only (kwik primitives) opaque))

(define (constant n) (lambda () n))
(define (counter n) (lambda () (set! n (+ n 1)) n))
(define (call f) (f))
(define (total f)
  (do ((i 0 (+ i 1)) (sum (f) (+ sum (call f)))) ((= i 10) sum)))

(do ((i 0 (+ i 1))) ((= i 2))
  (call (counter i))
  (call (constant i)))
(for-each call (make-list 100 (counter 0)))
(check (repeatedly ((opaque total) (opaque (constant 1)))) => 11)
