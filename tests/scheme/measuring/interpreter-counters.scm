; flags: --jit=off
(import (kwik jit) (check))

(define (scale x #!key (by 2)) (* x by))
(define counted (jit-counters-during (lambda () (do ((i 0 (+ i 1))) ((= i 7)) (scale i by: 3)))))

(check (jit-enabled?) => #f)
(check (jit-counter 'generic-binds counted) => 7)
(check (jit-counter 'code-size) => 0)
