(define (step x by cap restart)
  (if (> x cap) restart (+ x by)))

(define calls 0)
(define (counted x by cap restart)
  (set! calls (+ calls 1))
  (step x by cap restart))
(define (with-restart x by cap)
  (counted x by cap 5))

(define (run)
  (let loop ((i 0) (x 0))
    (if (= i 30000000)
        (+ x calls)
        (loop (+ i 1) (with-restart x 3 999983)))))

(let ((result (run)))
  (unless (equal? result 30001442) (error "wrong result:" result)))
