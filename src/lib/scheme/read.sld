(define-library (scheme read)
  (import (kwik primitives))
  (export read))
