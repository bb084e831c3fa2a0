(define (square x) (* x x))
(define (norm x y) (+ (square x) (square y)))
(define (sum-norms n)
  (do ((i 0 (+ i 1)) (sum 0 (+ sum (norm i (if (< i n) i 'end))))) (#f)))
(sum-norms 20000)

;> inlined-in-a-hot-loop.scm:1:20: error: *: expected a number, got end
;>     1 | (define (square x) (* x x))
;>       |                    ^
;> backtrace, innermost first:
;>   square     inlined-in-a-hot-loop.scm:1:20
;>   norm       inlined-in-a-hot-loop.scm:2:34
;>   sum-norms  inlined-in-a-hot-loop.scm:4:36
;>   top level  inlined-in-a-hot-loop.scm:5:1
