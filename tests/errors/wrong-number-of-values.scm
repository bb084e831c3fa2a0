(define (split) (values 1 2 3))
(let-values (((a b) (split))) a)

;> wrong-number-of-values.scm:2:14: error: wrong number of values: expected 2, got 3
;>     2 | (let-values (((a b) (split))) a)
;>       |              ^
