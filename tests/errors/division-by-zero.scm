(define (mean items) (/ (apply + items) (length items)))
(mean '())

;> division-by-zero.scm:1:22: error: /: division by zero
;>     1 | (define (mean items) (/ (apply + items) (length items)))
;>       |                      ^
;> backtrace, innermost first:
;>   mean       division-by-zero.scm:1:22
;>   top level  division-by-zero.scm:2:1
