;; Binding multiple values.
(define-library (srfi 8)
  (export receive)
  (import (kwik core))
  (begin
    (define-syntax receive
      (syntax-rules ()
        ((_ formals producer body0 body ...)
         (let-values ((formals producer)) body0 body ...))))))
