(define (scale x #!key (by 1)) (* x by))
(define (step i key) (scale i key 2))
(do ((i 0 (+ i 1))) (#f)
  (step i (if (< i 20000) by: bye:)))

;> keyword-in-a-hot-tail-call.scm:2:22: error: scale: unknown keyword: bye:
;>     2 | (define (step i key) (scale i key 2))
;>       |                      ^
;>   call: (scale 20000 bye: 2)
;>  takes: (scale x #!key (by 1))
;>   from: keyword-in-a-hot-tail-call.scm:1:1
;>   hint: did you mean `by:`?
;> backtrace, innermost first:
;>   step       keyword-in-a-hot-tail-call.scm:2:22
;>   top level  keyword-in-a-hot-tail-call.scm:4:3
