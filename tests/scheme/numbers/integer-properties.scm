;; Identities over integers on both sides of the fixnum and limb borders. equal? also shows that a
;; result that fits a fixnum is one.
(import (scheme base) (srfi 151) (check))

(define borders
  (apply append '(0 1 -1 7)
         (map (lambda (bits)
                (let ((n (expt 2 bits))) (list (- n 1) n (- n) (- -1 n))))
              '(30 60 64 128))))

(define (values->list thunk) (call-with-values thunk list))

(define (check-division a b)
  (let ((q (quotient a b)) (r (remainder a b)) (fq (floor-quotient a b)) (m (modulo a b)))
    (check (list (+ (* q b) r) (+ (* fq b) m) (* (/ a b) b) (quotient (* a b) b)) => (list a a a a))
    (check (and (< (abs r) (abs b)) (< (abs m) (abs b)) (>= (* r a) 0) (>= (* m b) 0)) => #t)
    (check (values->list (lambda () (truncate/ a b))) => (list q r))
    (check (list (floor (/ a b)) (truncate (/ a b))) => (list fq q))))

(define (check-pair a b)
  (check (- (+ a b) b) => a)
  (check (* (+ a b) (- a b)) => (- (square a) (square b)))
  (check (< a b) => (negative? (- a b)))
  (check (* (gcd a b) (lcm a b)) => (abs (* a b)))
  (check (+ (bitwise-and a b) (bitwise-ior a b)) => (+ a b))
  (check (bitwise-xor a b) => (- (bitwise-ior a b) (bitwise-and a b)))
  (unless (zero? b) (check-division a b)))

(define (check-root n)
  (let-values (((root rest) (exact-integer-sqrt n)))
    (check (+ (square root) rest) => n)
    (check (<= 0 rest (* 2 root)) => #t)))

(define (check-one n)
  (check (- (- n)) => n)
  (check (expt n 3) => (* n n n))
  (check-root (abs n))
  (check-root (abs (- (square n) 1)))
  (for-each (lambda (count)
              (check (arithmetic-shift n count) => (floor (* n (expt 2 count)))))
            '(-200 -64 -61 -1 0 1 63 64 130)))

(for-each (lambda (a)
            (check-one a)
            (for-each (lambda (b) (check-pair a b)) borders))
          borders)

(check (+ 1152921504606846975 1) => 1152921504606846976)
(check (quotient -1152921504606846976 -1) => 1152921504606846976)
(check (* 18446744073709551615 18446744073709551615) => 340282366920938463426481119284349108225)

;; A result that was allocated as a large object and then shrinks.
(let ((huge (expt 2 1100000)))
  (check (- (+ huge (expt 3 100)) huge) => (expt 3 100)))
