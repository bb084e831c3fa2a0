(define v (make-vector 3 0))
(do ((i 0 (+ i 1))) ((> i 3))
  (vector-set! v i i))

;> index-out-of-range.scm:3:3: error: vector-set!: index out of range: 3
;>     3 |   (vector-set! v i i))
;>       |   ^
