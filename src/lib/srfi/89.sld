;; Optional positional and named parameters.
(define-library (srfi 89)
  (import (kwik special-forms))
  (export (rename srfi-89-lambda* lambda*) (rename srfi-89-define* define*)))
