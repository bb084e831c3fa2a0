(define (f x)
  (+ x 1)

(display (f 1))

;> unclosed-parenthesis.scm:1:1: error: this parenthesis is never closed
;>     1 | (define (f x)
;>       | ^
