(define (tak x y z)
  (if (< y x)
      (tak (tak (- x 1) y z)
           (tak (- y 1) z x)
           (tak (- z 1) x y))
      z))

(define (run) (tak 32 16 8))

(let ((result (run)))
  (unless (equal? result 9) (error "wrong result:" result)))
