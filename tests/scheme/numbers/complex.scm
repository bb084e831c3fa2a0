(import (scheme base) (scheme complex) (scheme inexact) (check))

(check (list (+ 1+2i 3-2i) (- 1+2i) (- 1 +i) (* 1+2i 3+4i) (/ 1+2i 3+4i) (/ +i) (/ 2+4i 2))
       => '(4 -1-2i 1-i -5+10i 11/25+2/25i -i 1+2i))
(check (list (+ 1.0+2.0i 1-2i) (- 1.0+2.0i 0.5+0.5i) (* 1.0+2.0i 3.0+4.0i) (/ 4.0+2.0i +2i))
       => '(2.0+0.0i 0.5+1.5i -5.0+10.0i 1.0-2.0i))
(check (/ 1e300+1e300i 1e300+1e300i) => 1.0+0.0i)
(check-error (/ 1.0+i 0) "division by zero")

;; A real has no imaginary part to spoil an infinity or the sign of a zero.
(check (list (* 2.0 +inf.0+1.0i) (+ 1 1.0-0.0i)) => '(+inf.0+2.0i 2.0-0.0i))

(check (list (make-rectangular 1.5 0) (make-rectangular 1 2.0) (make-polar 2 0))
       => '(1.5 1.0+2.0i 2))
(check (list (real-part 1.5) (imag-part 1.5) (real-part 1+2i) (imag-part 1+2i)) => '(1.5 0 1 2))
(check (map magnitude '(-5 3+4i 3.0-4.0i 1+i)) => (list 5 5 5.0 (sqrt 2)))
(check (map angle '(0 1 -1 -2.5 +i)) => (list 0 0 (acos -1) (acos -1) (asin 1)))
(check (map (lambda (is?) (is? 1.0+inf.0i)) (list finite? infinite? nan?)) => '(#f #t #f))
(check (map finite? (list (expt 10 400) 1+i +nan.0)) => '(#t #t #f))
(check-error (make-rectangular +i 1) "expected a real number")
