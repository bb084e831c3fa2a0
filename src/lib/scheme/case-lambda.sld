(define-library (scheme case-lambda)
  (import (kwik core))
  (export case-lambda))
