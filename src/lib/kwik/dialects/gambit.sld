(define-library (kwik dialects gambit)
  (re-export (kwik dialects default) (srfi 88)))
