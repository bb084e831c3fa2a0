(import (scheme base) (scheme eval) (srfi 88) (srfi 89) (check))

(check (list (keyword? a:) (keyword->string a:) (string->keyword "a")) => '(#t "a" a:))

(define* (f a (b #f)) (list a b))
(check (f 1) => '(1 #f))
(check-error (f 1 2 3))

(define* (g a (b a) (key: k (* a b))) (list a b k))
(check (g 3) => '(3 3 9))
(check (g 3 4 key: 5) => '(3 4 5))
(check-error (g 3 4 key:))
(check-error (g 3 4 zoo: 5))
(check-error (g 3 4 key: 5 key: 6))

(define* (named-last a (key: k #f) . r) (list a k r))
(check (named-last 7 8 9) => '(7 #f (8 9)))
(check (named-last 7 key: 8 9) => '(7 8 (9)))
(check-error (named-last 7 key: 8 zoo: 9))

(define* (named-first (key: k #f) a . r) (list a k r))
(check (named-first 7 8) => '(7 #f (8)))
(check (named-first key: 8 9 10) => '(9 8 (10)))
(check-error (named-first key: 8 zoo: 9))

(check ((lambda* ((must: m)) m) must: 1) => 1)
(check-error ((lambda* ((must: m)) m)) "must")
(check-error (eval '(lambda* ((a 1) b) a) (environment '(srfi 89))) "follows an optional")
