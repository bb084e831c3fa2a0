(import (scheme base) (check))

(define (ring . items)
  (let ((copy (list-copy items)))
    (set-cdr! (list-tail copy (- (length items) 1)) copy)
    copy))

(define (nest depth wrap seed)
  (if (= depth 0) seed (nest (- depth 1) wrap (wrap seed))))

(check (list (eqv? 1e100 (* 1e100 1)) (eqv? (expt 2 70) (expt 2 70)) (eqv? 1/2 (/ 2 4)))
       => '(#t #t #t))
(check (list (eqv? 0. -0.) (eqv? 1 1.) (eqv? (string #\a) (string #\a)) (eqv? (list 1) (list 1)))
       => '(#f #f #f #f))
(check (equal? (list "a" (vector 1e100 (bytevector 1))) '("a" #(1e100 #u8(1)))) => #t)
(check (list (equal? "a" "ab") (equal? "" (bytevector)) (equal? '#(1) '#(1 2))
             (equal? '(1 . 2) '(1 2)) (equal? '#(1 2 3) '#(1 2 4)) (equal? '((1) 2) '((1) 3)))
       => '(#f #f #f #f #f #f))

;; Cycles are equal when they unfold alike.
(check (equal? (ring 1 2) (ring 1 2 1 2 1 2)) => #t)
(check (equal? (ring 1 2) (ring 1 2 1)) => #f)
(check (equal? (ring 1) (append (make-list 5000 1) (ring 2))) => #f)
(let ((a (vector 0 'x)) (b (vector 0 'x)))
  (vector-set! a 0 a)
  (vector-set! b 0 (vector b 'x))
  (check (equal? a b) => #t)
  (vector-set! b 1 'y)
  (check (equal? a b) => #f))

;; As trees these have 2^200 and 3^200 leaves.
(let ((twice (lambda (x) (cons x x))) (thrice (lambda (x) (vector x x x))))
  (check (equal? (nest 200 twice "leaf") (nest 200 twice (string-copy "leaf"))) => #t)
  (check (equal? (nest 200 thrice 1) (nest 200 thrice 1)) => #t)
  (check (equal? (list (nest 200 twice 1) 'a) (list (nest 200 twice 1) 'b)) => #f))

(let ((deepen (lambda (x) (list x 0))))
  (check (equal? (nest 5000 deepen 1) (nest 5000 deepen 1)) => #t)
  (check (equal? (nest 5000 deepen 1) (nest 5000 deepen 2)) => #f))

(check (list (boolean=? #t #t #t) (boolean=? #f #f #t) (not 0) (boolean? '())) => '(#t #f #f #f))
(check-error (boolean=? #t #f 1) "a boolean")
