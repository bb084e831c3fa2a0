;; Guile has R7RS and most SRFIs. In a module of its own, the program's globals can be inlined.
(define-module (program) #:duplicates (last))
(import (scheme base) (scheme char) (scheme complex) (scheme cxr) (scheme file) (scheme inexact)
        (scheme lazy) (scheme process-context) (scheme read) (scheme time) (scheme write)
        (srfi 1) (srfi 69))

(define (list-sort less? items) (stable-sort items less?))
(define (arithmetic-shift n count) (ash n count))
