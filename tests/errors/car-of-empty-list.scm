(define (second items)
  (car (cdr items)))
(define (sum-seconds lists)
  (if (null? lists) 0 (+ (second (car lists)) (sum-seconds (cdr lists)))))
(sum-seconds '((1 2) (3)))

;> car-of-empty-list.scm:2:3: error: car: expected a pair, got ()
;>     2 |   (car (cdr items)))
;>       |   ^
;> backtrace, innermost first:
;>   second       car-of-empty-list.scm:2:3
;>   sum-seconds  car-of-empty-list.scm:4:26
;>   sum-seconds  car-of-empty-list.scm:4:47
;>   top level    car-of-empty-list.scm:5:1
