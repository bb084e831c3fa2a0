(define-library (scheme write)
  (import (kwik primitives))
  (export display write write-shared write-simple))
