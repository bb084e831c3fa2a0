(define-record-type point (make-point x y) point? (x point-x) (y point-y))
(define (norm p) (abs (point-x p)))
(norm (cons 1 2))

;> wrong-record-type.scm:2:23: error: point-x: expected a record of type point, got (1 . 2)
;>     2 | (define (norm p) (abs (point-x p)))
;>       |                       ^
;> backtrace, innermost first:
;>   norm       wrong-record-type.scm:2:23
;>   top level  wrong-record-type.scm:3:1
