;; A program may define or assign any name at any time. Its own earlier procedures see that, and
;; libraries and their macros do not.
(import (scheme base) (check) (parts user) (parts counter))
; expect: counter starts

(define (f) (square 3))
(check (f) => 9)
(define (square x) 'mine)
(check (f) => 'mine)
(check (square-of 3) => 9)

(define (head x) (car x))
(check (head '(1 2)) => 1)
(set! car cdr)
(check (head '(1 2)) => '(2))
(check (list (first-of '(1 2)) (square-of 2) (map + '(1) '(2))) => '(1 4 (3)))

(define length (let ((standard length)) (lambda (x) (- (standard x)))))
(check (length '(1 2)) => -2)

(define (calls-next) (next!))
(define (next!) 'replaced)
(check (list (calls-next) (twice!)) => '(replaced 2))

(define (when x) (list 'procedure x))
(check (when 1) => '(procedure 1))
