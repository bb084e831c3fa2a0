; flags: --dialect=mit
(import (check))

(define (count-error? thunk)
  (guard (c (#t (eq? (condition/type c) condition-type:wrong-number-of-arguments)))
    (thunk)
    #f))

(define (three a b c) 'ok)
(define (two-or-three a b #!optional c) (if (default-object? c) 'two c))
(define (up-to-three #!optional a b c) (list a b c))
(define (two-or-more a b #!optional c d #!rest e) (list c d e))

(check (map count-error? (list (lambda () (three 1 2)) (lambda () (three 1 2 3 4))
                               (lambda () (two-or-three 1)) (lambda () (up-to-three 1 2 3 4))
                               (lambda () (car 1))))
       => '(#t #t #t #t #f))
(check (two-or-three 1 2) => 'two)
(check (two-or-three 1 2 #f) => #f)
(check (two-or-three 1 2 #!default) => 'two)
(check (up-to-three 1) => '(1 #!default #!default))
(check (two-or-more 1 2 3 4 5) => '(3 4 (5)))
(check ((lambda (#!rest a) a) 1 2) => ((lambda a a) 1 2))
(check ((lambda (a #!optional b . c) c) 1 2 3) => '(3))
(check (if #!default 'true 'false) => 'true)

(let ((items (list 1 2)))
  (apply (lambda (#!rest fresh) (set-car! fresh 'changed)) items)
  (check items => '(1 2)))

(check ((lambda (x) (+ x x)) 4) => 8)
(define reverse-subtract (lambda (x y) (- y x)))
(check (reverse-subtract 7 10) => 3)
(DEFINE FOO (let ((x 4)) (lambda (y) (+ X y))))
(check (foo 6) => 10)
(check ((named-lambda (f x) (+ x x)) 4) => 8)

(write (named-lambda (f x) (+ x x))) (newline) ; expect: #[compound-procedure 12 f]
(write (lambda (x) (+ x x))) (newline) ; expect: #[compound-procedure 13]

(check-error (eval '(named-lambda () 1)) "(name parameter ...)")
(check-error (eval '(lambda (#!optional (a 1)) a)) "identifier")
(check-error (eval '(lambda (#!key a) a)) "no keyword parameters")

(define ((adder a) b) (+ a b))
(check ((adder 1) 2) => 3)
(define level 1)
(define (get-level) level)
(check (list (fluid-let ((level 2)) (get-level)) level) => '(2 1))
