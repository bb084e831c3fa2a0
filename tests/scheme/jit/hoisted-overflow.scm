;; Inside the loop (+ x 1) cannot overflow, because x is less than i. Ahead of the loop, it can.
(import (check) (repeat))

(define (f x n rounds)
  (when (>= x 0)
    (do ((i 5 (+ i 1))) ((>= i rounds) (< n 1))
      (unless (< x i) (error "x is too large"))
      (unless (< (+ x 1) n) (error "n is too small")))))

(check (repeatedly (f 1 7 12)) => #f)
(check (f 1152921504606846975 0 0) => #t)
