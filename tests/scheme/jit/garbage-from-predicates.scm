;; Comparing a flonum with a ratio makes garbage, in a loop that allocates nothing else.
; flags: --heap-limit=1M
(define (count-below x)
  (do ((i 0 (+ i 1)) (n 0 (if (< x 1/3) (+ n 1) n))) ((= i 300000) n)))
(display (count-below 1e-300)) ; expect: 300000
