; flags: --dialect=kawa
(import (check))

(check ((lambda (x) (+ x x)) 4) => 8)
(define reverse-subtract (lambda (x y) (- y x)))
(check (reverse-subtract 7 10) => 3)
(define add4 (let ((x 4)) (lambda (y) (+ x y))))
(check (add4 6) => 10)

(define (fun x #!key (foo 1) (bar 2) (baz 3)) (list x foo bar baz))
(check (fun 9 baz: 10 foo: 11) => '(9 11 2 10))
(check-error (fun foo: 1))
(check-error (fun 9 foo: 1 foo: 2))
(check-error (fun 9 other: 1))
(check-error (fun 9 foo: 1 2))

(define (postfix x #!key k1 k2 #!rest r) (format "x:~w k1:~w k2:~w r:~w" x k1 k2 r))
(check (postfix 3 k2: 12 100 101) => "x:3 k1:#f k2:12 r:(100 101)")

(define (supplied #!optional (a 1 a?) #!key (k (+ a 1) k?)) (list a a? k k?))
(check (supplied) => '(1 #f 2 #f))
(check (supplied #f k: #f) => '(#f #t #f #t))

;; Rest parameters
(check ((lambda (a . r) r) 1 2) => '(2))
(check ((lambda (a @r) r) 1 2 3) => #(2 3))
(check ((lambda (#!rest r::double[]) r) 1 2) => #(1. 2.))
(check ((lambda (@:r) r) 1 k: 2) => #(1 k: 2))
(check ((lambda (#!key k @:r) (list k r)) k: 1 z: 2) => '(1 #(k: 1 z: 2)))
(check ((lambda (#!key k @r) (list k r)) k: 1 2) => '(1 #(2)))
(check-error ((lambda (@r) r) 1 k: 2) "keyword")
(check (list 0 @'(1 2) @#(3) 4) => '(0 1 2 3 4))
(check ((lambda (@:r) (fun @:r)) 9 bar: 0) => '(9 1 0 3))
(check-error (list @5) "a list or a vector")

;; Guards
(define (guarded #!if #t a #!if (> a 0) b #!key (k 1) #!if (< k b)) (list a b k))
(check (guarded 1 2) => '(1 2 1))
(check-error (guarded 0 2) "(> a 0)")
(check-error (guarded 1 2 k: 3) "(< k b)")

;; Option pairs
(define (described x) doc: "doubles" weight: (+ 1 2) ::double (* 2 x))
(check (described 2) => 4.)
(check (procedure-property described 'doc) => "doubles")
(check (procedure-property described 'weight) => 3)
(check (procedure-property described 'other 'none) => 'none)
(set-procedure-property! described 'doc "changed")
(check (procedure-property described 'doc) => "changed")
