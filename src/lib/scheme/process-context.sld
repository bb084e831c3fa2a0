(define-library (scheme process-context)
  (import (kwik primitives) (kwik control))
  (export command-line emergency-exit exit get-environment-variable get-environment-variables))
