;; A compiled site meets shapes that it has never seen.
(import (check) (repeat))

(define (box #!key (width 1) (height 2) (depth (* width height))) (list width height depth))

(define (computed key value) (box key value))
(check (repeatedly (computed width: 5)) => '(5 2 10))
(check (computed height: 5) => '(1 5 5))
(check (repeatedly (computed depth: 5)) => '(1 2 5))
(check-error (computed color: 5) "color")
(check-error (computed 'width 5))
(check (computed width: 5) => '(5 2 10))

(define (spread arguments) (apply box arguments))
(check (repeatedly (spread '(width: 3 height: 4))) => '(3 4 12))
(check (spread '(height: 3 width: 4)) => '(4 3 12))
(check (spread '(width: 3 width: 4)) => '(3 2 6))
(check (spread '()) => '(1 2 2))
(check (spread '(depth: 0 height: 1 width: 2)) => '(2 1 0))
(check-error (spread '(width: 3 height:)))
(check-error (spread '(width: 3 height: . 4)) "list")

;; A keyword in an optional's place ends the optionals under Guile's rules.
(define* (tag name #:optional (size 1) #:key (color 'red) #:rest rest) (list name size color rest))
(define (tag-with a b) (tag 'x a b))
(check (repeatedly (tag-with 7 8)) => '(x 7 red (8)))
(check (tag-with color: 'blue) => '(x 1 blue (color: blue)))
(check (repeatedly (tag-with color: size:)) => '(x 1 size: (color: size:)))
(check (tag-with 7 8) => '(x 7 red (8)))

(define (forward . arguments) (apply box height: 10 arguments))
(check (repeatedly (forward width: 2)) => '(2 10 20))
(check (repeatedly (forward depth: 2 height: 3)) => '(1 10 2))
