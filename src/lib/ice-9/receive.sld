(define-library (ice-9 receive)
  (re-export (srfi 8)))
