(define (f)
  (define a (+ b 1))
  (define b 2)
  a)
(f)

;> internal-use-above-definition.scm:2:16: error: variable used before its definition: b
;>     2 |   (define a (+ b 1))
;>       |                ^
;> backtrace, innermost first:
;>   f          internal-use-above-definition.scm:2:16
;>   top level  internal-use-above-definition.scm:5:1
