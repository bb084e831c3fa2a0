;; Optional arguments.
(define-library (srfi 227)
  (export opt-lambda opt*-lambda let-optionals let-optionals*)
  (import (kwik special-forms) (kwik primitives))
  (begin
    (define-syntax let-optionals
      (syntax-rules ()
        ((_ arguments formals body ...) (apply (opt-lambda formals body ...) arguments))))

    (define-syntax let-optionals*
      (syntax-rules ()
        ((_ arguments formals body ...) (apply (opt*-lambda formals body ...) arguments))))))
