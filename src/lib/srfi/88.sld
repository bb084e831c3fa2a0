;; Keyword objects. A file that imports this reads name: as a keyword.
(define-library (srfi 88)
  (import (kwik primitives))
  (export keyword? keyword->string string->keyword))
