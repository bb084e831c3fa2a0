(define-library (scheme eval)
  (import (kwik primitives) (kwik eval))
  (export environment eval))
