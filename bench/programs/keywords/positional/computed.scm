(define (move x up down jump)
  (if (> x 999983) 0 (+ (- (+ x up) down) (* 10 jump))))

(define names (make-vector 64 'up))
(vector-set! names 17 'down)
(vector-set! names 45 'jump)

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 100000000)
        x
        (loop (+ i 1)
              (if (= which 63) 0 (+ which 1))
              (let ((name (vector-ref names which)))
                (cond ((eq? name 'up) (move x 3 0 0))
                      ((eq? name 'down) (move x 0 3 0))
                      (else (move x 0 0 3))))))))

(let ((result (run)))
  (unless (equal? result 815037) (error "wrong result:" result)))
