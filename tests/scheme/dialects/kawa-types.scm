; flags: --dialect=kawa
(import (check))

(define (isquare x::integer) (* x x))
(check (isquare 12345678901234567890) => 152415787532388367501905199875019052100)
(check-error (isquare 1.5) "expected integer, got 1.5")

(define-syntax as (syntax-rules () ((_ type value) ((lambda ((x :: type)) x) value))))
(check (list (as double 1) (as double 1/2) (as float 0.1)) => '(1. .5 0.10000000149011612))
(check (list (as int 7) (as int -2.9) (as int 7/2) (as int 2147483648) (as int 1e20))
       => '(7 -2 3 -2147483648 2147483647))
(check (list (as byte 200) (as ubyte -1) (as short 65537) (as uint -1) (as long (expt 2 63)))
       => (list -56 255 1 4294967295 (- (expt 2 63))))
(check (list (as boolean 0) (as boolean #f) (as object "x") (as list '())) => '(#t #f "x" ()))
(check-error (as int "1") "expected int")
(check-error (as double 'x) "expected double")

(define-syntax check-type
  (syntax-rules ()
    ((_ (type good bad) ...)
     (begin (begin (check (as type good) => good)
                   (check-error (as type bad) (symbol->string 'type)))
            ...))))
(check-type (rational 1/2 .5) (real .5 +i) (complex +i 'i) (number 1 "1") (character #\a 97)
            (string "s" 's) (symbol 's "s") (keyword k: 'k) (list '(1) 1) (pair '(1) '())
            (vector #(1) '(1)) (procedure car 'car))

(define-record-type point (make-point x) point? (x point-x))
(define (x-of p::point) (point-x p))
(check (x-of (make-point 1)) => 1)
(check-error (x-of 5) "expected point")

;; Return types
(check ((lambda (x) ::double x) 1) => 1.)
(check ((lambda (x) <double> x) 1) => 1.)
(check-error ((lambda (x) ::string x) 1) "expected string")

;; An initializer is coerced too, and so is an assignment.
(define (typed #!optional a::double (b ::double 2) #!key (c ::int 3.5 c?)) (list a b c c?))
(check (typed 1) => '(1. 2. 3 #f))
(check (typed 1 5 c: 4.5) => '(1. 5. 4 #t))
(check ((lambda (x::double) (set! x 2) x) 1) => 2.)
(check (let ((x ::double 1)) x) => 1.)
(check (let loop ((i ::int 0) (sum ::double 0)) (if (= i 3) sum (loop (+ i 1) i))) => 2.)
(define top ::double 1)
(check top => 1.)

(check-error (eval '(lambda (x::java.util.List) x)) "unknown type")
