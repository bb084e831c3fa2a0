(define (add a b) (+ a b))
(define (main) (add 1))
(main)

;> too-few-arguments.scm:2:16: error: add: wrong number of arguments: expected 2, got 1
;>     2 | (define (main) (add 1))
;>       |                ^
;>   call: (add 1)
;>  takes: (add a b)
;>   from: too-few-arguments.scm:1:1
;> backtrace, innermost first:
;>   main       too-few-arguments.scm:2:16
;>   top level  too-few-arguments.scm:3:1
