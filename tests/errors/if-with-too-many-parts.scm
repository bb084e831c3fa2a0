(if #t (display 1) (display 2) (display 3))

;> if-with-too-many-parts.scm:1:1: error: expected (if test consequent [alternative]), got (if #t (display 1) (display 2) (display 3))
;>     1 | (if #t (display 1) (display 2) (display 3))
;>       | ^
