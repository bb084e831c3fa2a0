; flags: --dialect=gambit
(import (check))

(define (f a #!optional b) (list a b))
(define (g a #!optional (b a) #!key (k (* a b))) (list a b k))
(define (h1 a #!rest r #!key k) (list a k r))
(define (h2 a #!key k #!rest r) (list a k r))
(define (h3 a #!key k . r) (list a k r))

(check ((lambda (#!rest x) x) 1 2 3) => '(1 2 3))
(check (f 1) => '(1 #f))
(check (f 1 2) => '(1 2))
(check (g 3) => '(3 3 9))
(check (g 3 4) => '(3 4 12))
(check (g 3 4 k: 5) => '(3 4 5))
(check (g 3 4 k: 5 k: 6) => '(3 4 5))
(check (h1 7) => '(7 #f ()))
(check (h1 7 k: 8 9) => '(7 8 (k: 8 9)))
(check (h1 7 k: 8 z: 9) => '(7 8 (k: 8 z: 9)))
(check (h2 7) => '(7 #f ()))
(check (h2 7 k: 8 9) => '(7 8 (9)))
(check (h3 7 k: 8 9) => '(7 8 (9)))
(check-error (h2 7 k: 8 z: 9) "Unknown keyword argument passed to procedure")

(check-error (f))
(check-error (f 1 2 3))
(check-error (g 3 4 k:))
(check-error (g 3 4 5 6))
(check (f 1 k:) => '(1 k:))

;; An initializer sees the parameters before it, and no others.
(define late 'outer)
(check ((lambda (#!optional (a late) (late 'inner)) (list a late))) => '(outer inner))
(check ((lambda (#!rest late #!key (k late)) k) z: 1) => '(z: 1))
(check ((lambda (#!key (k late) #!rest late) k) 1) => 'outer)

(check-error (eval '(lambda (a #!optional a) a)) "bound twice")
(check-error (eval '(lambda (a #!key b #!rest a) a)) "bound twice")
(check-error (eval '(lambda (#!key a #!optional b) a)) "out of place")
(check-error (eval '(lambda (#!rest) 1)) "must follow")
(check-error (eval '(lambda (#!rest a b) 1)) "one rest parameter")

(check (list (keyword? k:) (keyword? 'k) (keyword->string k:) (string->keyword "k"))
       => '(#t #f "k" k:))
