(define (double x) ((* 2 x)))
(display (double 4))

;> extra-parentheses.scm:1:20: error: not a procedure: 8
;>     1 | (define (double x) ((* 2 x)))
;>       |                    ^
;> backtrace, innermost first:
;>   double     extra-parentheses.scm:1:20
;>   top level  extra-parentheses.scm:2:10
