;;; For tests of compiled code. (repeatedly EXPR) evaluates EXPR often enough for the modes with a low
;;; threshold to compile it, and gives its value, which must be the same every time.
(define-library (repeat)
  (export repeatedly)
  (import (scheme base))
  (begin
    (define-syntax repeatedly
      (syntax-rules ()
        ((_ expression) (call-repeatedly (lambda () expression)))))

    (define (call-repeatedly thunk)
      (let ((first (thunk)))
        (do ((i 0 (+ i 1))) ((= i 40) first)
          (let ((value (thunk)))
            (unless (equal? value first) (error "the value changed:" first value))))))))
