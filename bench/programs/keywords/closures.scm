;; Closures with keywords, whose defaults use what they captured. Some are old and some are fresh.
(define (make-stepper stride top)
  (lambda (x #!key (by stride) (cap top) (restart 0))
    (if (> x cap) restart (+ x by))))

(define steppers (vector (make-stepper 1 500009) (make-stepper 2 999983) (make-stepper 5 750019)))

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 50000000)
        x
        (let ((old (vector-ref steppers which))
              (fresh (make-stepper which 999983)))
          (loop (+ i 1)
                (if (= which 2) 0 (+ which 1))
                (fresh (old x restart: 7) restart: which cap: 600011))))))

(let ((result (run)))
  (unless (equal? result 331495) (error "wrong result:" result)))
