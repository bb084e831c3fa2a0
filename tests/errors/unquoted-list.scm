(define primes (2 3 5))

;> unquoted-list.scm:1:16: error: not a procedure: 2
;>     1 | (define primes (2 3 5))
;>       |                ^
