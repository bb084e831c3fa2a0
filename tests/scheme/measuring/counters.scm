(import (kwik jit) (check))

(check (map car (jit-counters))
       => '(procedures-compiled compile-time-ms code-size shape-versions guard-failures
            generic-binds deoptimizations collections major-collections collection-time-ms))
(check (exact-integer? (jit-counter 'collections)) => #t)
(check (inexact? (jit-counter 'compile-time-ms)) => #t)
(check-error (jit-counter 'speed) "no such counter: speed")
(check-error (jit-counters-during 5))

(define (count-down n) (unless (= n 0) (count-down (- n 1))))
(check (positive? (jit-counter 'procedures-compiled
                               (jit-counters-during (lambda () (count-down 5000)))))
       => (jit-enabled?))
