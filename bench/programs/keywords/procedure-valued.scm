;; Keywords whose values are procedures, passed or left to their defaults.
(define (itself x) x)

(define (best items #!key (key itself) (better? <) (keep? number?))
  (let loop ((rest items) (winner #f))
    (if (null? rest)
        winner
        (let ((value (key (car rest))))
          (loop (cdr rest)
                (if (and (keep? value) (or (not winner) (better? value winner))) value winner))))))

(define numbers (list 5 3 8))
(define entries (list (cons 'a 4) (cons 'b 9) (cons 'c 2)))

(define (run)
  (let loop ((i 0) (sum 0))
    (if (= i 5000000)
        sum
        (loop (+ i 1)
              (+ sum
                 (best numbers)
                 (best entries better?: > key: cdr)
                 (best numbers keep?: odd? key: (lambda (n) (+ n i))))))))

(let ((result (run)))
  (unless (equal? result 12500085000000) (error "wrong result:" result)))
