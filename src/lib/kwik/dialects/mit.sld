(define-library (kwik dialects mit)
  (re-export (kwik dialects default) (except (kwik conditions) catch throw))
  (import (kwik primitives))
  (export default-object?))
