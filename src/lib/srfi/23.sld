;; Reporting errors.
(define-library (srfi 23)
  (import (scheme base))
  (export error))
