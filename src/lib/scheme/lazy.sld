(define-library (scheme lazy)
  (import (kwik promises))
  (export delay delay-force force make-promise promise?))
