;; A small procedure, called by name with its keywords out of order.
(define (blend x #!key (gain 1) (bias 0) (floor-at 0) (limit 1000000))
  (let ((y (+ (* x gain) bias)))
    (cond ((> y limit) (- y limit))
          ((< y floor-at) floor-at)
          (else y))))

(define (run)
  (let loop ((i 0) (x 1))
    (if (= i 100000000)
        x
        (loop (+ i 1) (blend x limit: 999983 bias: 7)))))

(let ((result (run)))
  (unless (equal? result 11901) (error "wrong result:" result)))
