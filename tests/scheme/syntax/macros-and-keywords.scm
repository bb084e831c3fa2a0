(import (check))

;; A keyword's name is the written name of its parameter, but the variable stays hygienic.
(define-syntax scaled
  (syntax-rules ()
    ((_ (parameter ...) body) (lambda (parameter ... #!key (by 2) (twice (* 2 by))) (* twice body)))))
(check (let ((by 10)) ((scaled (x) (+ x by)) 1 by: 3)) => 66)

(define-syntax with-default
  (syntax-rules () ((_ a b) (lambda* (a #:optional (b (+ a 1))) (list a b)))))
(check ((with-default p q) 1) => '(1 2))

(define-syntax sized (syntax-rules () ((_ f n) (let ((size 0)) (f size: n)))))
(check (let ((size 5)) (sized (lambda (#!key size) size) size)) => 5)

(define-syntax clash (syntax-rules () ((_ k) (lambda (#!key k size) k))))
(check-error (eval '(clash size)) "keyword is used twice")
