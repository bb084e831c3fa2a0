(define (total price) (+ price "10"))
(display (total 5))

;> string-plus-number.scm:1:23: error: +: expected a number, got "10"
;>     1 | (define (total price) (+ price "10"))
;>       |                       ^
;> backtrace, innermost first:
;>   total      string-plus-number.scm:1:23
;>   top level  string-plus-number.scm:2:10
