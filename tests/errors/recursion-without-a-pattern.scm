(define (walk n)
  (cond ((= n 0) (error "bottom"))
        ((odd? (bit-count n)) (+ 1 (walk (- n 1))))
        (else (+ 2 (walk (- n 1))))))
(walk 1000)

;> recursion-without-a-pattern.scm:2:18: error: bottom
;>     2 |   (cond ((= n 0) (error "bottom"))
;>       |                  ^
;> backtrace, innermost first:
;>   walk       recursion-without-a-pattern.scm:2:18
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   ... 978 more calls
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:3:36
;>   walk       recursion-without-a-pattern.scm:4:20
;>   walk       recursion-without-a-pattern.scm:4:20
;>   top level  recursion-without-a-pattern.scm:5:1
