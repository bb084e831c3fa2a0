;; Compiled code treats a global as a constant until it is assigned.
(import (check) (repeat))

(define limit 10)
(define (over? n) (> n limit))
(check (repeatedly (over? 11)) => #t)
(set! limit 11.5)
(check (over? 11) => #f)
(check (repeatedly (over? 12)) => #t)
(define limit 12)
(check (over? 12) => #f)

;; An inlined procedure, which then takes other keywords.
(define (scale x #!key (by 2)) (* x by))
(define (middle x) (+ 1 (scale x by: 3)))
(define (outer x) (list (middle x)))
(check (repeatedly (outer 2)) => '(7))
(define (scale x #!key (plus 100) (by 2)) (+ plus x by))
(check (outer 2) => '(106))
(check (repeatedly (outer 2)) => '(106))
(define (scale x #!key plus) x)
(check-error (outer 2) "by")
(define scale 'gone)
(check-error (outer 2) "not a procedure")

;; One that did not exist when its caller was compiled.
(define (maybe-late call?) (if call? (late) 'skipped))
(check (repeatedly (maybe-late #f)) => 'skipped)
(check-error (maybe-late #t) "late")
(define (late) 'here)
(check (maybe-late #t) => 'here)
