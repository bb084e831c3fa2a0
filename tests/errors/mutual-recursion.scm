(define (ping n) (if (= n 0) (error "bottom") (+ 1 (pong (- n 1)))))
(define (pong n) (+ 1 (ping n)))
(ping 5000)

;> mutual-recursion.scm:1:30: error: bottom
;>     1 | (define (ping n) (if (= n 0) (error "bottom") (+ 1 (pong (- n 1)))))
;>       |                              ^
;> backtrace, innermost first:
;>   ping       mutual-recursion.scm:1:30
;>   pong       mutual-recursion.scm:2:23  (5000 times, in turn)
;>   ping       mutual-recursion.scm:1:52  (5000 times, in turn)
;>   top level  mutual-recursion.scm:3:1
