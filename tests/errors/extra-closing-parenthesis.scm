(define (f x) (+ x 1)))

;> extra-closing-parenthesis.scm:1:23: error: unexpected ): nothing is open
;>     1 | (define (f x) (+ x 1)))
;>       |                       ^
