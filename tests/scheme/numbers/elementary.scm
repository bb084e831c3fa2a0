(import (scheme base) (scheme complex) (scheme inexact) (check))

(define (near? a b) (< (magnitude (- a b)) (* 1e-13 (magnitude b))))

(check (list (exp 0) (log 1) (sin 0) (cos 0) (tan 0) (asin 0) (acos 1) (atan 0) (atan 0 2))
       => '(1 0 0 1 0 0 0 0 0))
(check (map sqrt (list 16 4/9 -4 -3+4i -3-4i (expt 10 400)))
       => (list 4 2/3 +2i 1+2i 1-2i (expt 10 200)))
(check (map sqrt '(2 1/2 2.25 -0.0 -4.0 -4.0-0.0i))
       => '(1.4142135623730951 0.7071067811865476 1.5 -0.0 +2.0i +2.0i))
(check (sqrt (+ (expt 10 400) 1)) => 1e200)

(check (list (expt 2 62) (expt -2 63) (expt 2/3 -2) (expt 0 0) (expt 1+i 8) (expt +i -1))
       => '(4611686018427387904 -9223372036854775808 9/4 1 16 -i))
(check (list (expt 4 1/2) (expt 8/27 -2/3) (expt -4 3/2) (expt 0 1+i)) => '(2 9/4 -8i 0))
(check (list (expt 0.0 0) (expt 0 1.0) (expt 0.0 -1) (expt -2 3.0) (expt 2 0.5) (expt 1.0+i 2))
       => (list 1.0 0.0 +inf.0 -8.0 (sqrt 2) +2.0i))
(let ((odd (+ (expt 10 30) 1)))
  (check (list (expt -1 odd) (expt -1.0 odd) (expt 0 odd) (expt +i odd)) => '(-1 -1.0 0 +i)))
(check (near? (expt -8 1/3) (make-rectangular 1 (sqrt 3))) => #t)
(check (near? (expt (expt 10 401) 0.5) (* 1e200 (sqrt 10))) => #t)
(check-error (expt 0 -1) "division by zero")

(check (list (log 0) (log 1000 10) (log 4096 2) (log (expt 10 400) 10)) => '(-inf.0 3.0 12.0 400.0))
(check (log -1) => (make-rectangular 0.0 (acos -1)))
(check (list (atan -0.0 1.0) (atan 0 -1) (atan (expt 10 400) (expt 10 400)))
       => (list -0.0 (acos -1) (atan 1)))
(check-error (atan 0 0) "undefined")
(check-error (atan +i) "undefined")

;; The definitions in R7RS, which also settle the side of each branch cut.
(for-each
 (lambda (z)
   (check (near? (exp (log z)) z) => #t)
   (check (near? (tan z) (/ (sin z) (cos z))) => #t)
   (check (near? (asin z) (* -i (log (+ (* +i z) (sqrt (- 1 (square z))))))) => #t)
   (check (near? (acos z) (- (asin 1) (asin z))) => #t)
   (check (near? (atan z) (/ (- (log (+ 1 (* +i z))) (log (- 1 (* +i z)))) +2i)) => #t))
 '(1/2 2 -2 +2i -2i 1+2i -1.5-0.5i))
