(define (extent depth width height pad margin border gap scale extra)
  (let ((own (+ (* scale (+ width height)) pad margin border gap extra)))
    (if (= depth 0)
        own
        (let ((margin (+ gap gap)))
          (+ own (extent (- depth 1) height height gap margin 0 margin 1 0))))))

(define (run)
  (let loop ((i 0) (depth 0) (sum 0))
    (if (= i 4000000)
        sum
        (loop (+ i 1)
              (if (= depth 2) 0 (+ depth 1))
              (+ sum
                 (extent depth 10 10 1 2 0 2 1 0)
                 (extent depth 10 i 1 2 0 2 1 0)
                 (extent depth i i 1 2 0 2 1 2)
                 (extent depth 10 10 1 2 i 3 2 0)
                 (extent depth 5 4 i 2 1 0 3 1))))))

(let ((result (run)))
  (unless (equal? result 72000904666560) (error "wrong result:" result)))
