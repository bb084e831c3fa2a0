(define (add x by cap) (if (> x cap) 0 (+ x by)))
(define (sub x by cap) (if (> x cap) 1 (- x by)))
(define (double x by cap) (if (> x cap) 2 (+ x by by 0)))
(define (triple x by cap) (if (> x cap) 3 (+ x by by by 1)))

(define steps (vector add sub double triple))

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 100000000)
        x
        (loop (+ i 1)
              (if (= which 3) 0 (+ which 1))
              ((vector-ref steps which) x 3 999983)))))

(let ((result (run)))
  (unless (equal? result 6401) (error "wrong result:" result)))
