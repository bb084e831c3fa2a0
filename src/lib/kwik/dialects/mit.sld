(define-library (kwik dialects mit)
  (re-export (kwik dialects default))
  (import (kwik primitives))
  (export default-object?))
