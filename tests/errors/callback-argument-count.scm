(display (map (lambda (a b) (+ a b)) '(1 2 3)))

;> callback-argument-count.scm:1:10: error: anonymous procedure: wrong number of arguments: expected 2, got 1
;>     1 | (display (map (lambda (a b) (+ a b)) '(1 2 3)))
;>       |          ^
;>   call: (<anonymous> 1)
;>  takes: (<anonymous> a b)
;>   from: callback-argument-count.scm:1:15
