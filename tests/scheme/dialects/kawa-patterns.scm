; flags: --dialect=kawa
(import (check))

(check ((lambda (_ _ x) x) 1 2 3) => 3)
(check ((lambda (0 'a "s" x) x) 0 'a "s" 1) => 1)
(check-error ((lambda (0) 1) 5) "0 does not match 5")

(define (swap [a b]) (list b a))
(check (swap '(1 2)) => '(2 1))
(check (swap [1 2]) => '(2 1))
(check-error (swap '(1 2 3)) "[a b] does not match (1 2 3)")
(check-error (swap 1) "[a b]")

(check ((lambda ([a::double [b _]]) (list a b)) '(1 #(2 3))) => '(1. 2))
(check ((lambda ([a @middle z]) (list a middle z)) '(1 2 3 4)) => '(1 (2 3) 4))
(check ((lambda ([a @rest]) rest) #(1 2)) => #(2))
(check ((lambda (#!optional ([a b] '(1 2))) (+ a b))) => 3)

(define (ordered [a b #!if (< a b)]) b)
(check (ordered '(1 2)) => 2)
(check-error (ordered '(2 1)) "(< a b)")

(check ((lambda ([x ... last]) (list last x ...)) '(1 2 3)) => '(3 1 2))
(check ((lambda ([[a b] ...]) (+ (* a b) ...)) '((1 2) #(3 4))) => 14)
(check ((lambda ([[x ...] ...]) (list (+ x ...) ...)) '((1 2) () (3))) => '(3 0 3))
(check ((lambda ([[x ...] ...]) (list x ... ...)) '((1 2) (3))) => '(1 2 3))
(check-error ((lambda ([x::string ...]) 1) '("a" b)) "expected string")
