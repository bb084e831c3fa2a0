(define (make-stepper stride top)
  (lambda (x restart) (if (> x top) restart (+ x stride))))
(define (make-capped-stepper stride)
  (lambda (x cap restart) (if (> x cap) restart (+ x stride))))

(define steppers (vector (make-stepper 1 500009) (make-stepper 2 999983) (make-stepper 5 750019)))

(define (run)
  (let loop ((i 0) (which 0) (x 0))
    (if (= i 50000000)
        x
        (let ((old (vector-ref steppers which))
              (fresh (make-capped-stepper which)))
          (loop (+ i 1)
                (if (= which 2) 0 (+ which 1))
                (fresh (old x 7) 600011 which))))))

(let ((result (run)))
  (unless (equal? result 331495) (error "wrong result:" result)))
