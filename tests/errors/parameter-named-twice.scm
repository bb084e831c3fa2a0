(define (f x x) x)

;> parameter-named-twice.scm:1:14: error: a name is bound twice: x
;>     1 | (define (f x x) x)
;>       |              ^
