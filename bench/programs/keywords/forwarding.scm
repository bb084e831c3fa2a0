;; Wrappers hand their options on with a rest list and apply.
(define (step x #!key (by 1) (cap 100) (restart 0))
  (if (> x cap) restart (+ x by)))

(define calls 0)
(define (counted x . options)
  (set! calls (+ calls 1))
  (apply step x options))
(define (with-restart x . options)
  (apply counted x restart: 5 options))

(define (run)
  (let loop ((i 0) (x 0))
    (if (= i 30000000)
        (+ x calls)
        (loop (+ i 1) (with-restart x cap: 999983 by: 3)))))

(let ((result (run)))
  (unless (equal? result 30001442) (error "wrong result:" result)))
