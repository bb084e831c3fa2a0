#!mit
(define-library (mixed mit)
  (export given?)
  (import (scheme base))
  (begin (DEFINE (GIVEN? #!optional x) (not (default-object? x)))))
