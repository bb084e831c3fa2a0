(define-library (kwik dialects guile)
  (re-export (kwik dialects default)))
