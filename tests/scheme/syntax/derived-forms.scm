(import (scheme base) (scheme lazy) (scheme write) (check))

(check (let* ((x 1) (x (+ x 1))) (define y x) y) => 2)
(check (let ((loop 3)) (let loop ((i loop)) (if (= i 0) 'end (loop (- i 1))))) => 'end)
(check (map (lambda (f) (f)) (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((= i 2) fs)))
       => '(1 0))
(check (let ((a 1)) (let-values (((a . r) (values 2 3)) ((b) a)) (list a r b))) => '(2 (3) 1))
(check (let () (define-values (a . b) (values 1 2)) (define-values all (values a b)) all)
       => '(1 (2)))
(check (list (cond (#f) (2)) (cond (3 => -)) (case 1 ((2) 'no) (else => list))) => '(2 -3 (1)))
(check (case (expt 10 20) ((100000000000000000000) 'bignum) (else 'other)) => 'bignum)

;; letrec stores its values only when it has them all.
(check (letrec ((x (call/cc list)) (y (call/cc list)))
         (if (procedure? x) (x (pair? y)))
         (if (procedure? y) (y (pair? x)))
         (let ((x (car x)) (y (car y))) (and (call/cc x) (call/cc y) (call/cc x))))
       => #t)

(let ((x 1) (xs '(2 3)))
  (check `(0 ,x ,@xs 4 . ,x) => '(0 1 2 3 4 . 1))
  (check `#(,@xs ,x a) => #(2 3 1 a))
  (check `(a `(b ,(c ,x ,@xs))) => '(a `(b ,(c 1 2 3))))
  (check `(,x 1 2 3 4 5 6 7 8 9 ,x . end) => '(1 1 2 3 4 5 6 7 8 9 1 . end))
  (check (let ((list #f) (append #f)) `(,@xs ,x)) => '(2 3 1)))

(define-record-type point (point y x) point? (x point-x set-point-x!) (y point-y) (z point-z))
(define p (point 1 2))
(set-point-x! p 3)
(check (list (point-x p) (point-y p) (point? p) (point? 1)) => '(3 1 #t #f))
(check-error (point-x 5) "point-x")
(define (new-type) (define-record-type t (make) is?) (cons (make) is?))
(check ((cdr (new-type)) (car (new-type))) => #f)

;; A guard with no clause that applies raises again where the condition was raised.
(check (with-exception-handler (lambda (c) 10)
                               (lambda () (guard (c ((string? c) 0)) (+ 1 (raise-continuable 'c)))))
       => 11)
(check (call-with-values (lambda () (guard (c (else 0)) (values 1 2))) list) => '(1 2))

(define (chain n) (delay-force (if (= n 0) (delay 'end) (chain (- n 1)))))
(check (force (chain 1000)) => 'end)
(check (promise? (force (delay (delay 1)))) => #t)

(write (let ((local (lambda () 1))) local)) (newline) ; expect: #<procedure local>
