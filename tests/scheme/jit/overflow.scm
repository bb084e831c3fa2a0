;; Code that was compiled for small fixnums meets their limits, and other numbers.
(import (check) (repeat))

(define-syntax check-after-fixnums
  (syntax-rules (=>)
    ((_ (operation argument ...) => expected)
     (let ((f (eval '(lambda (a b) (operation a b)) (interaction-environment))))
       (repeatedly (f 12 3))
       (check (f argument ...) => expected)
       (check (repeatedly (f argument ...)) => expected)
       (check (f 12 3) => (operation 12 3))))))

(check (list fx-least fx-greatest) => '(-1152921504606846976 1152921504606846975))
(check-after-fixnums (+ fx-greatest 1) => 1152921504606846976)
(check-after-fixnums (+ fx-least -1) => -1152921504606846977)
(check-after-fixnums (- fx-least 1) => -1152921504606846977)
(check-after-fixnums (- 0 fx-least) => 1152921504606846976)
(check-after-fixnums (* fx-least -1) => 1152921504606846976)
(check-after-fixnums (* 4294967296 4294967296) => 18446744073709551616)
(check-after-fixnums (quotient fx-least -1) => 1152921504606846976)
(check-after-fixnums (remainder fx-least -1) => 0)
(check-after-fixnums (modulo 7 -2) => -1)
(check-after-fixnums (arithmetic-shift 3 59) => 1729382256910270464)
(check-after-fixnums (+ 1/2 .25) => .75)
(check-after-fixnums (< fx-greatest 1152921504606846976) => #t)

(define (magnitude-of n) (abs n))
(check (repeatedly (magnitude-of -3)) => 3)
(check (magnitude-of fx-least) => 1152921504606846976)

;; In a running loop, whose other variables must survive.
(define (count-across start n)
  (do ((i 0 (+ i 1)) (x start (+ x 1)) (half 0. (+ half .5))) ((= i n) (list x half))))
(check (count-across (- fx-greatest 2500) 3000) => '(1152921504606847475 1500.))

;; What was a bignum on the way is a fixnum again at the end.
(define (there-and-back n) (- (+ n n) n))
(check (repeatedly (there-and-back 1)) => 1)
(check (eq? (there-and-back fx-greatest) fx-greatest) => #t)
