;; A compiled site meets procedures that bind the same arguments differently.
(import (check) (repeat))

(define (call f) (f 1 by: 2))

(define (keyed x #!key (to 0) (by 0)) (list 'keyed x to by))
(check (repeatedly (call keyed)) => '(keyed 1 0 2))
(check (call (lambda (x #!key by to) (list x by to))) => '(1 2 #f))
(check (call (lambda (x y z) (list z y x))) => '(2 by: 1))
(check (call (lambda (x #!optional y z w) (list x y z w))) => '(1 by: 2 #f))
(check (call (lambda all all)) => '(1 by: 2))
(check (call (case-lambda ((x) 'one) ((x y z) 'three))) => 'three)
(check (call vector) => '#(1 by: 2))
(check (call-with-values (lambda () (call/cc call)) list) => '(1 by: 2))
(check-error (call (lambda (x #!key to) to)) "by")
(check-error (call (lambda (x) x)))
(check-error (call 42) "not a procedure")
(check (repeatedly (call keyed)) => '(keyed 1 0 2))

;; Closures of one lambda expression share its code, but not what they captured.
(define (adder n) (lambda (x #!key (by 0) (plus n)) (+ x by plus)))
(define add-10 (adder 10))
(define (call-adder f) (f 1 by: 2))
(check (repeatedly (call-adder add-10)) => 13)
(check (call-adder (adder 20)) => 23)
(check (call-adder add-10) => 13)

;; More callees than a site keeps apart.
(define many
  (map (lambda (n) (eval `(lambda (x #!key (n ,n) by) (+ x by n)) (interaction-environment)))
       (iota 30)))
(check (repeatedly (map call many)) => (iota 30 3))
