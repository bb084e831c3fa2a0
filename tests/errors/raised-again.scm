(define (risky) (vector-ref (vector) 0))
(define (logged)
  (guard (e (#t (raise e)))
    (risky)))
(logged)

;> raised-again.scm:1:17: error: vector-ref: index out of range: 0
;>     1 | (define (risky) (vector-ref (vector) 0))
;>       |                 ^
;> backtrace, innermost first:
;>   lambda     raised-again.scm:3:17
;>   top level  raised-again.scm:5:1
