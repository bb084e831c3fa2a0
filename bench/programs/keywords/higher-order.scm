;; One call site, four callees that declare the same keywords in different orders.
(define (add x #!key (by 1) (cap 100)) (if (> x cap) 0 (+ x by)))
(define (sub x #!key (cap 100) (by 1)) (if (> x cap) 1 (- x by)))
(define (double x #!key (extra 0) (by 1) (cap 100)) (if (> x cap) 2 (+ x by by extra)))
(define (triple x #!key (by 1) (extra 1) (cap 100)) (if (> x cap) 3 (+ x by by by extra)))

(define steps (vector add sub double triple))

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 100000000)
        x
        (loop (+ i 1)
              (if (= which 3) 0 (+ which 1))
              ((vector-ref steps which) x cap: 999983 by: 3)))))

(let ((result (run)))
  (unless (equal? result 6401) (error "wrong result:" result)))
