(vector-map car (vector 1 2))

;> library-call-in-tail-position.scm:1:1: error: car: expected a pair, got 1
;>     1 | (vector-map car (vector 1 2))
;>       | ^
