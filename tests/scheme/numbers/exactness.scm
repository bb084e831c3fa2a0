;; Conversions round once, to the nearest flonum, and ties go to the even one.
(import (scheme base) (srfi 144) (check))

(check (map exact '(0.0 -0.0 -2.0 0.375 1e18 1e21)) =>
       '(0 0 -2 3/8 1000000000000000000 1000000000000000000000))
(check (exact 0.1) => 3602879701896397/36028797018963968)
(check (exact 5e-324) => (expt 2 -1074))
(check (list (exact 1.5+0.0i) (inexact 1/2+i)) => '(3/2 0.5+1.0i))
(check-error (exact +inf.0) "no exact number")
(check-error (exact +nan.0) "no exact number")

(define (check-gap low)
  (let* ((high (fladjacent low +inf.0))
         (gap (- (exact high) (exact low)))
         (middle (+ (exact low) (/ gap 2)))
         (hair (if (> gap 2) 1 (/ gap (expt 3 50))))
         (even (if (even? (/ (exact low) gap)) low high)))
    (check (map inexact (list (exact low) (- middle hair) middle (+ middle hair) (- hair middle)))
           => (list low low even high (- low)))))

(for-each (lambda (power)
            (let ((x (expt 2.0 power)))
              (for-each check-gap (list (fladjacent x 0.0) x (fladjacent x +inf.0)))))
          '(-1074 -1073 -1023 -1022 -64 -63 0 52 53 54 59 60 63 64 65 128 1023))

(let ((threshold (- (expt 2 1024) (expt 2 970))))
  (check (list (inexact (- threshold 1)) (inexact threshold)) => (list fl-greatest +inf.0)))
(check (map inexact (list (- (expt 10 5000)) (- (expt 10 -5000)))) => '(-inf.0 -0.0))
(check (inexact (/ (+ (expt 10 400) 1) (* 3 (expt 10 400)))) => (/ 1.0 3))
