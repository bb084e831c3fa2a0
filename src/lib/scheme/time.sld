(define-library (scheme time)
  (import (kwik primitives))
  (export current-jiffy current-second jiffies-per-second))
