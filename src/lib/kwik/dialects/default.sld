;; A file sees the names of its dialect's library wherever they are otherwise unbound. These are
;; common to all.
(define-library (kwik dialects default)
  (import (kwik special-forms))
  (export import define-library lambda* define* case-lambda* named-lambda))
