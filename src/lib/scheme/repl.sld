(define-library (scheme repl)
  (import (kwik eval))
  (export interaction-environment))
