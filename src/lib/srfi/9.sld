;; Records.
(define-library (srfi 9)
  (import (scheme base))
  (export define-record-type))
