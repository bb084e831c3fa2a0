#!kawa
(define-library (mixed kawa)
  (export half)
  (import (scheme base))
  (begin (define (half #!key (size ::double 1)) (/ size 2))))
