;;; The most used of Guile's procedures for lines.
(define-library (ice-9 rdelim)
  (export read-line write-line)
  (import (kwik primitives) (kwik io)))
