(import (scheme base) (scheme eval) (check))

(check (procedure? (lambda (x) (+ x x))) => #t)
(check ((lambda (x) (+ x x)) 4) => 8)
(define reverse-subtract (lambda (x y) (- y x)))
(check (reverse-subtract 7 10) => 3)
(define add4 (let ((x 4)) (lambda (y) (+ x y))))
(check (add4 6) => 10)
(check ((lambda x x) 3 4 5 6) => '(3 4 5 6))
(check ((lambda (x y . z) z) 3 4 5 6) => '(5 6))
(check (eqv? add4 add4) => #t)
(check-error (eval '(lambda (x x) x) (environment '(scheme base))) "bound twice")

;; A standard program keeps its standard meaning.
(define (uses-later) (list later: (default-object? 1)))
(define later: 'variable)
(define (default-object? x) 'mine)
(check (uses-later) => '(variable mine))
(check (symbol? 'name:) => #t)
(check ((lambda (x::int a:) (list x::int a:)) 1.5 2) => '(1.5 2))

;; An unbound name: can still be passed as a keyword.
(check ((lambda* (#:key size) size) size: 3) => 3)
