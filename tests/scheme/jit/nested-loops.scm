;; Procedures that are called once, so that compiled code takes over in the middle of a loop.
(import (check))

(define (triples a b c)
  (let ((count 0) (sum 0.))
    (do ((i 0 (+ i 1))) ((= i a) (list count sum))
      (do ((j 0 (+ j 1))) ((= j b))
        (do ((k 0 (+ k 1))) ((= k c))
          (set! count (+ count 1)))
        (set! sum (+ sum i .5))))))
(check (triples 3 4 2500) => '(30000 18.))
(check (triples 2500 1 0) => '(0 3125000.))

;; The inner loop jumps straight to the head of the outer one.
(define (pairs n)
  (let outer ((i 0) (found '()))
    (if (= i n)
        (reverse found)
        (let inner ((j 0) (total 0))
          (if (< j 2500)
              (inner (+ j 1) (+ total i))
              (outer (+ i 1) (cons total found)))))))
(check (pairs 4) => '(0 2500 5000 7500))

;; One loop after another, with more live values than there are registers.
(define (crowded a b c d e f g h i j k l m n)
  (let* ((first (do ((x 0 (+ x 1)) (sum 0 (+ sum a n))) ((= x 2500) sum)))
         (second (do ((x 0 (+ x 1)) (sum 0 (+ sum b m))) ((= x 2500) sum))))
    (list first second a b c d e f g h i j k l m n)))
(check (crowded 1 2. 3 'd "e" 6 7 8 9 10 11 12 13 14) => '(37500 37500. 1 2. 3 d "e" 6 7 8 9 10 11 12 13 14))

;; Each closure has its own iteration's variable, and a default is filled in before the loop.
(define (thunks #!key (n 2500) (every 1000))
  (do ((i 0 (+ i 1)) (all '() (if (zero? (remainder i every)) (cons (lambda () i) all) all)))
      ((= i n) all)))
(check (map (lambda (thunk) (thunk)) (thunks)) => '(2000 1000 0))

;; The type of a variable changes after the loop has been compiled.
(define (drift)
  (do ((i 0 (+ i 1)) (x 0 (+ x (if (= i 2500) 1/2 1)))) ((= i 3000) x)))
(check (drift) => 5999/2)
