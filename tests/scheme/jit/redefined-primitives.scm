;; Both tiers open-code primitives, and must stop when a program assigns one.
(import (check) (repeat))

(define real-car car)
(define real-plus +)

(define (first-of pair) (car pair))
(check (repeatedly (first-of '(1 . 2))) => 1)
(set! car cdr)
(check (first-of '(1 . 2)) => 2)
(check (repeatedly (first-of '(1 . 2))) => 2)
;; The libraries keep their own.
(check (map first-of '((1 . 2) (3 . 4))) => '(2 4))
(set! car real-car)
(check (first-of '(1 . 2)) => 1)

;; With frames on the stack.
(define (sum-to n bottom) (if (= n 0) (begin (bottom) 1) (+ n (sum-to (- n 1) bottom))))
(check (repeatedly (sum-to 5 list)) => 16)
(check (sum-to 5 (lambda () (set! + *))) => 120)
(set! + real-plus)

;; With frames in a continuation, and by a procedure that is no primitive.
(define saved #f)
(define (pause) (call/cc (lambda (k) (set! saved k) '(1 2 3))))
(define (drop-two) (let ((items (pause))) (cdr (cdr items))))
(check (repeatedly (drop-two)) => '(3))
(check (let ((result (drop-two)))
         (if (equal? result '(3))
             (begin (set! cdr (lambda (x) (list 'cdr x))) (saved 'x))
             result))
       => '(cdr (cdr x)))

;; A predicate that is fused with its branch, in the middle of a loop.
(define (count-zeros n change-at)
  (do ((i 0 (+ i 1)) (count 0 (if (zero? i) (+ count 1) count))) ((= i n) count)
    (when (= i change-at) (set! zero? even?))))
(check (count-zeros 3000 2900) => 51)
