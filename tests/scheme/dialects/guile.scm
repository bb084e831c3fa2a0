; flags: --dialect=guile
(import (check))

(check ((lambda* (a b #:optional c d . e) (list a b c d e)) 1 2) => '(1 2 #f #f ()))
(check ((lambda* (a b #:optional c d . e) (list a b c d e)) 1 2 3 4 5) => '(1 2 3 4 (5)))

(define* (sir-yes-sir #:key action how-high) (list action how-high))
(check (sir-yes-sir #:action 'jump) => '(jump #f))
(check (sir-yes-sir #:how-high 13) => '(#f 13))
(check (sir-yes-sir #:action 'lay-down #:how-high 0) => '(lay-down 0))
(check (sir-yes-sir) => '(#f #f))
(check-error (sir-yes-sir #:speed 1))

(define* (frob foo #:optional (bar 42) #:key (baz 73)) (list foo bar baz))
(check (frob 1) => '(1 42 73))
(check (frob 1 #:baz 2) => '(1 42 2))
(check ((lambda* (#:optional (x (error "not needed"))) x) 1) => 1)

(define* (flips #:key (heads 0) (tails 0)) (display (list heads tails)) (newline))
(flips #:heads 37 #:tails 42 #:heads 99) ; expect: (99 42)

((lambda* (#:key (x 0) #:allow-other-keys #:rest r) (display r) (newline))
 #:x 123 #:y 456) ; expect: (#:x 123 #:y 456)
(check ((lambda* (a #:rest b) b) 1 2 3) => ((lambda* (a . b) b) 1 2 3))

((lambda* (start #:optional (end (+ 10 start)))
   (do ((i start (1+ i))) ((> i end) (newline)) (display i)))
 0) ; expect: 012345678910

;; The rest parameter is bound after the optionals and before the keys.
(define r 'outer)
(check ((lambda* (#:optional (o r) #:key (k r) #:rest r) (list o k))) => '(outer ()))

(check ((lambda* (#:key (size 1 #:width)) size) #:width 5) => 5)
(check-error ((lambda* (#:key (size 1 #:width)) size) #:size 5))

(define pick
  (case-lambda* ((a #:optional (b 2)) (list 'short a b))
                ((a b c #:key (d 4)) (list 'long a b c d))))
(check (pick 1) => '(short 1 2))
(check (pick 1 2 3 #:d 5) => '(long 1 2 3 5))

(check-error (eval '(lambda (a #:key b) a)) "lambda*")
(check-error (eval '(lambda* (#:key a #:optional b) a)) "out of place")
(check (symbol? 'colon:) => #t)
(check (list (1+ 1) (1- 1)) => '(2 0))

(define-syntax-rule (twice x) (list x x))
(check (twice 1) => '(1 1))
