(define-library (srfi 227 definition)
  (export define-optionals define-optionals*)
  (import (kwik core) (srfi 227))
  (begin
    (define-syntax define-optionals
      (syntax-rules ()
        ((_ (name . formals) body ...) (define name (opt-lambda formals body ...)))))

    (define-syntax define-optionals*
      (syntax-rules ()
        ((_ (name . formals) body ...) (define name (opt*-lambda formals body ...)))))))
