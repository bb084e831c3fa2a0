(define-library (scheme inexact)
  (import (kwik primitives))
  (export acos asin atan cos exp finite? infinite? log nan? sin sqrt tan))
