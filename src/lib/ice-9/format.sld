;;; Guile's name for the library with format.
(define-library (ice-9 format)
  (export format)
  (import (kwik primitives)))
