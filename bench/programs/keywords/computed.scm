;; The keyword is a run-time value: mostly one, now and then another, so the guard fails.
(define (move x #!key (up 0) (down 0) (jump 0))
  (if (> x 999983) 0 (+ (- (+ x up) down) (* 10 jump))))

(define names (make-vector 64 up:))
(vector-set! names 17 down:)
(vector-set! names 45 jump:)

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 100000000)
        x
        (loop (+ i 1)
              (if (= which 63) 0 (+ which 1))
              (move x (vector-ref names which) 3)))))

(let ((result (run)))
  (unless (equal? result 815037) (error "wrong result:" result)))
