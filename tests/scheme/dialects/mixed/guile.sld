#!guile
(define-library (mixed guile)
  (export last-wins call-with-size)
  (import (scheme base))
  (begin
    (define* (last-wins #:optional o #:key size) (list o size))
    (define (call-with-size procedure) (procedure #:size 1 #:size 2))))
