;; Allocation: lazy streams of small and big integers, and pipelines of short-lived lists.
(import (scheme base) (scheme lazy) (srfi 1))

;; A stream is a pair of an item and the promise of a stream.
(define (next stream) (force (cdr stream)))
(define (from n) (cons n (delay (from (+ n 1)))))
(define (stream-map f stream) (cons (f (car stream)) (delay (stream-map f (next stream)))))
(define (stream-ref stream n) (if (zero? n) (car stream) (stream-ref (next stream) (- n 1))))

(define (stream-filter keep? stream)
  (if (keep? (car stream))
      (cons (car stream) (delay (stream-filter keep? (next stream))))
      (stream-filter keep? (next stream))))

(define (union a b)
  (cond ((< (car a) (car b)) (cons (car a) (delay (union (next a) b))))
        ((> (car a) (car b)) (cons (car b) (delay (union a (next b)))))
        (else (cons (car a) (delay (union (next a) (next b)))))))

(define (smooth-numbers)
  (define (times k) (stream-map (lambda (n) (* k n)) all))
  (define all (cons 1 (delay (union (times 2) (union (times 3) (times 5))))))
  all)

(define (primes)
  (define (prime? n)
    (let try ((divisors all))
      (or (> (square (car divisors)) n)
          (and (not (zero? (remainder n (car divisors)))) (try (next divisors))))))
  (define all (cons 2 (delay (stream-filter prime? (from 3)))))
  all)

(define (permutations items)
  (if (null? items)
      '(())
      (append-map (lambda (first)
                    (map (lambda (rest) (cons first rest))
                         (permutations (remove (lambda (item) (eqv? item first)) items))))
                  items)))

(define (count-derangements n)
  (let ((places (iota n)))
    (length (filter (lambda (order) (not (any = order places))) (permutations places)))))

(define (run)
  (list (stream-ref (smooth-numbers) 150000)
        (stream-ref (primes) 30000)
        (apply + (map count-derangements (make-list 4 8)))))

(let ((result (run)))
  (unless (equal? result
                  '(136574543549469094343585942819202662400000000 350381 59332))
    (error "wrong result:" result)))
