(define (give-up) (raise 'no-luck))
(give-up)

;> raise-of-a-symbol.scm:1:19: error: uncaught exception: no-luck
;>     1 | (define (give-up) (raise 'no-luck))
;>       |                   ^
;> backtrace, innermost first:
;>   give-up    raise-of-a-symbol.scm:1:19
;>   top level  raise-of-a-symbol.scm:2:1
