(define-library (scheme load)
  (import (kwik eval))
  (export load))
