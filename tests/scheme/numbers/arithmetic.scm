(import (scheme base) (check))

(check (list (+) (*) (+ 3) (* 4) (- 3) (/ 4) (- 3 4 5) (/ 3 4 5)) => '(0 1 3 4 -3 1/4 -6 3/20))
(check (list (+ 1/2 1/3) (+ 1/2 1/2) (- 1/6 1/6) (* 2/3 3/2) (/ 2/3 -4/9)) => '(5/6 1 0 1 -3/2))
(check (list (square -3/2) (abs -3/2) (abs -0.0)) => '(9/4 3/2 0.0))

;; An exact operand is converted, zero too, and then IEEE arithmetic applies, from the left.
(check (list (* 0 1.5) (* 0 -1.5) (+ 0 -0.0) (- 0 0.0) (+ 1/2 0.25)) => '(0.0 -0.0 0.0 0.0 0.75))
(check (list (+ -0.0) (* -0.0) (- 0.0) (+ -0.0 -0.0)) => '(-0.0 -0.0 -0.0 -0.0))
(check (list (+ 1e16 1.0 1.0) (+ 1.0 1.0 1e16)) => '(1e16 10000000000000002.0))
(check (list (/ 1 0.0) (/ -0.0)) => '(+inf.0 -inf.0))
(check-error (/ 1 0) "division by zero")
(check-error (/ 1.5 0) "division by zero")
(check-error (/ 0) "division by zero")

;; Flonums too large or too small to be immediate.
(check (list (* 1e200 1e100) (/ 1e-300 2) (eqv? 1e300 (* 1e150 1e150))) => '(1e300 5e-301 #f))

(check (list (max 1 2 3) (max 3 2.0) (min 1/2 1/3) (min 1 2.0)) => '(3 3.0 1/3 1.0))
(check (map number->string (list (max +nan.0 1) (min 1 +nan.0))) => '("+nan.0" "+nan.0"))

(define (roundings x) (list (floor x) (ceiling x) (truncate x) (round x)))
(check (roundings 7/2) => '(3 4 3 4))
(check (roundings -5/2) => '(-3 -2 -2 -2))
(check (roundings -7/10) => '(-1 0 0 -1))
(check (roundings 2.5) => '(2.0 3.0 2.0 2.0))
(check (roundings -0.4) => '(-1.0 -0.0 -0.0 -0.0))

(check (list (numerator 6/4) (denominator 0) (numerator 5.5) (denominator 5.5)) => '(3 1 11.0 2.0))
(check (list (rationalize (exact .3) 1/10) (rationalize -3/10 -1/10)) => '(1/3 -1/3))
(check (list (rationalize 355/113 0) (rationalize 1/4 1) (rationalize 5/2 1)) => '(355/113 0 2))
(check (rationalize .3 1/10) => (/ 1.0 3))
(check (list (rationalize +inf.0 3) (rationalize 3 +inf.0)) => '(+inf.0 0.0))

(check-error (+ 'a) "expected a number")
(check-error (* 0 'a) "expected a number")
(check-error (- "1") "expected a number")
(check-error (max 1 +i) "expected a real number")
(check-error (floor 'a) "expected a real number")
(check-error (numerator +inf.0) "expected a rational number")
