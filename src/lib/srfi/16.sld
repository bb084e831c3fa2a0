;; Procedures with several clauses.
(define-library (srfi 16)
  (import (scheme case-lambda))
  (export case-lambda))
