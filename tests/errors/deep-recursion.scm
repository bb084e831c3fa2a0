(define (count n)
  (if (= n 0) (car n) (+ 1 (count (- n 1)))))
(count 100000)

;> deep-recursion.scm:2:15: error: car: expected a pair, got 0
;>     2 |   (if (= n 0) (car n) (+ 1 (count (- n 1)))))
;>       |               ^
;> backtrace, innermost first:
;>   count      deep-recursion.scm:2:15
;>   count      deep-recursion.scm:2:28  (100000 times)
;>   top level  deep-recursion.scm:3:1
