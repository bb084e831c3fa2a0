;; One call site with twelve callees: too many to test for one by one.
(define (add x #!key (by 1) (cap 100)) (if (> x cap) 0 (+ x by)))
(define (sub x #!key (cap 100) (by 1)) (if (> x cap) 1 (- x by)))
(define (double x #!key (extra 0) (by 1) (cap 100)) (if (> x cap) 2 (+ x by by extra)))
(define (triple x #!key (by 1) (extra 1) (cap 100)) (if (> x cap) 3 (+ x by by by extra)))
(define (nudge x #!key (cap 100) (extra 2) (by 1)) (if (> x cap) 4 (+ x (- by extra))))
(define (scale x #!key (factor 2) (cap 100) (by 1)) (if (> x cap) 5 (+ x (* by factor))))
(define (stay x #!key (by 1) (cap 100)) (if (> x cap) 6 (- (+ x 3) by)))
(define (retreat x #!key (by 1) (cap 100) (extra 4)) (if (> x cap) 7 (- x by extra)))
(define (leap x #!key (factor 5) (extra 1) (by 1) (cap 100))
  (if (> x cap) 8 (+ x (* by factor) extra)))
(define (climb x #!key (cap 100) (by 1) (factor 3)) (if (> x cap) 9 (+ x by factor)))
(define (square-up x #!key (extra 2) (cap 100) (by 1)) (if (> x cap) 10 (+ x (* by by) extra)))
(define (slip x #!key (cap 100) (factor 2) (by 1) (extra 1))
  (if (> x cap) 11 (- x (* by factor) extra)))

(define steps (vector add sub double triple nudge scale stay retreat leap climb square-up slip))

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 60000000)
        x
        (loop (+ i 1)
              (if (= which 11) 0 (+ which 1))
              ((vector-ref steps which) x cap: 999983 by: 3)))))

(let ((result (run)))
  (unless (equal? result 4623) (error "wrong result:" result)))
