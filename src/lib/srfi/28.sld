;;; SRFI 28: basic format strings, a subset of SRFI 48's.
(define-library (srfi 28)
  (export format)
  (import (kwik primitives)))
