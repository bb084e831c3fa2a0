(cons 1)

;> primitive-argument-count.scm:1:1: error: cons: wrong number of arguments: expected 2, got 1
;>     1 | (cons 1)
;>       | ^
;>   call: (cons 1)
