(define (blend x gain bias floor-at limit)
  (let ((y (+ (* x gain) bias)))
    (cond ((> y limit) (- y limit))
          ((< y floor-at) floor-at)
          (else y))))

(define (run)
  (let loop ((i 0) (x 1))
    (if (= i 100000000)
        x
        (loop (+ i 1) (blend x 1 7 0 999983)))))

(let ((result (run)))
  (unless (equal? result 11901) (error "wrong result:" result)))
