; flags: --dialect=kawa --stack-limit=1M
;; A return type does not take a procedure's call of itself out of tail position.
(define (sum i::int total) ::double
  (cond ((= i 0) total)
        (else (sum (- i 1) (+ total 1)))))
(display (sum 100000 0)) (newline) ; expect: 100000.0
