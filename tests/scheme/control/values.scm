(import (check) (repeat))

(define (all-of producer) (call-with-values producer list))
(check (repeatedly (all-of (lambda () (values 1 2.5)))) => '(1 2.5))
;; The same compiled site, with other counts.
(check (all-of values) => '())
(check (all-of (lambda () 1)) => '(1))
(check (all-of (lambda () (apply values (iota 100)))) => (iota 100))

(check (repeatedly (all-of (lambda () (call/cc (lambda (k) (k 1 2 3)))))) => '(1 2 3))
(check (repeatedly (all-of (lambda () (dynamic-wind list (lambda () (values 1 2)) list)))) => '(1 2))
(check (repeatedly (all-of (lambda () (guard (e (#t (values e e))) (raise 1))))) => '(1 1))

(define (split n) (if (< n 0) (values n) (floor/ n 7)))
(define (rejoin n) (let-values (((q r) (split n))) (+ (* q 7) r)))
(check (repeatedly (rejoin 100)) => 100)
(check-error (rejoin -1))

(check (repeatedly (let*-values (((a . rest) (values 1 2 3)) (all (values a rest))) all)) => '(1 (2 3)))
(check (repeatedly (let () (define-values (a b) (values 1 2)) (list b a))) => '(2 1))

;; Values bind as any arguments do.
(define (pass key) (call-with-values (lambda () (values 1 key 2)) (lambda (x #!key a b) (list x a b))))
(check (repeatedly (pass a:)) => '(1 2 #f))
(check (pass b:) => '(1 #f 2))
