(define counter 0)
(set! countr 1)

;> assignment-without-definition.scm:2:1: error: unbound variable: countr
;>     2 | (set! countr 1)
;>       | ^
;>   hint: did you mean `counter`?
