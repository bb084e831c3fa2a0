(define-library (parts cycle) (import (parts cycle)))
