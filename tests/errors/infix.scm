(define (area w h) (w * h))
(area 2 3)

;> infix.scm:1:20: error: not a procedure: 2
;>     1 | (define (area w h) (w * h))
;>       |                    ^
;> backtrace, innermost first:
;>   area       infix.scm:1:20
;>   top level  infix.scm:2:1
