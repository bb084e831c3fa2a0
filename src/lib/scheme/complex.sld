(define-library (scheme complex)
  (import (kwik primitives))
  (export angle imag-part magnitude make-polar make-rectangular real-part))
