(import (scheme base) (check))

(define (kinds x)
  (map (lambda (is?) (is? x)) (list number? real? rational? integer? exact-integer?)))
(check (kinds (expt 10 30)) => '(#t #t #t #t #t))
(check (kinds 1e300) => '(#t #t #t #t #f))
(check (kinds 1/2) => '(#t #t #t #f #f))
(check (kinds +inf.0) => '(#t #t #f #f #f))
(check (kinds 1+0.0i) => '(#t #f #f #f #f))
(check (kinds 'a) => '(#f #f #f #f #f))
(check (map exact? '(1 1/2 1+i 1.0 1.0+i)) => '(#t #t #t #f #f))

(define (relations a b) (list (< a b) (<= a b) (= a b) (>= a b) (> a b)))
(define below '(#t #t #f #f #f))
(define same '(#f #t #t #t #f))

;; The exact operand is never rounded.
(check (relations 9007199254740992.0 9007199254740993) => below)
(check (relations 1152921504606846975 1152921504606846976.0) => below)
(check (relations (- (expt 2 1000) 1) (expt 2.0 1000)) => below)
(check (relations (expt 2 1000) (expt 2.0 1000)) => same)
(check (relations (/ 1.0 3) 1/3) => below)
(check (relations (expt 10 400) +inf.0) => below)
(check (relations 0.0 (expt 10 -400)) => below)
(check (relations -0.0 0) => same)
(for-each (lambda (x) (check (relations x +nan.0) => '(#f #f #f #f #f)))
          (list 0 1/2 (expt 10 30) 1.0 +nan.0))

(check (list (< 1 2 3) (< 1 3 2) (>= 2 2 1) (= 1 1.0 1.0+0.0i) (< 1)) => '(#t #f #t #t #t))
(check (map zero? '(0 -0.0 0.0+0.0i 1/2 +nan.0)) => '(#t #t #t #f #f))
(check (map positive? '(1/2 0 -0.0 +nan.0)) => '(#t #f #f #f))
(check (map negative? '(-1/2 0 -0.0 +nan.0)) => '(#t #f #f #f))

(check (list (eqv? 0.0 -0.0) (eqv? 1 1.0) (eqv? 1/2 0.5) (eqv? 1+i 1.0+i)) => '(#f #f #f #f))
(check (list (eqv? (expt 2 70) (expt 4 35)) (eqv? 1/2 (/ 2 4)) (eqv? 1+i (+ 1 +i))) => '(#t #t #t))

;; Every argument is checked, even once the answer is known.
(check-error (< 2 1 'a) "expected a real number")
(check-error (= 1 2 'a) "expected a number")
(check-error (< 'a) "expected a real number")
(check-error (< 1 +i) "expected a real number")
(check-error (zero? '()) "expected a number")
