;; One wide recursive callee, reached in six shapes, with defaults that use earlier parameters.
(define (extent depth #!key (width 10) (height width) (pad 1) (margin (+ pad pad))
                            (border 0) (gap margin) (scale 1) (extra 0))
  (let ((own (+ (* scale (+ width height)) pad margin border gap extra)))
    (if (= depth 0)
        own
        (+ own (extent (- depth 1) width: height pad: gap)))))

(define (run)
  (let loop ((i 0) (depth 0) (sum 0))
    (if (= i 4000000)
        sum
        (loop (+ i 1)
              (if (= depth 2) 0 (+ depth 1))
              (+ sum
                 (extent depth)
                 (extent depth height: i)
                 (extent depth extra: 2 width: i)
                 (extent depth gap: 3 border: i scale: 2)
                 (extent depth extra: 1 scale: 3 gap: 0 border: 1 margin: 2 pad: i height: 4 width: 5))))))

(let ((result (run)))
  (unless (equal? result 72000904666560) (error "wrong result:" result)))
