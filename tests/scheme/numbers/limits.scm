;; An integer of more than 2^30 bits is refused before any work is done.
(import (scheme base) (srfi 151) (check))

(check-error (expt 2 (expt 2 30)) "too large")
(check-error (expt 10 (expt 10 10)) "too large")
(check-error (expt 3 (expt 10 30)) "too large")
(check-error (expt 1/2 (expt 10 12)) "too large")
(check-error (expt 3/5+4/5i (expt 10 12)) "too large")
(check-error (arithmetic-shift 1 (expt 2 30)) "too large")
(check-error (arithmetic-shift -1 (expt 10 30)) "too large")
(check-error (copy-bit (expt 10 12) 0 #t) "too large")
(check-error (bit-field -1 0 (expt 10 12)) "too large")
(check-error (string->number "#e1e10000000000") "too large")

;; Huge operands with small results are fine.
(check (map (lambda (n) (arithmetic-shift n (- (expt 10 30)))) (list 5 -5 (- (expt 10 30))))
       => '(0 -1 -1))
(check (arithmetic-shift 0 (expt 10 30)) => 0)
(check (list (bit-field 5 0 (expt 10 12)) (bit-set? (expt 10 12) -1)) => '(5 #t))
(check (expt 2.0 (expt 10 30)) => +inf.0)
