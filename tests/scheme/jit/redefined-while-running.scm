;; The frames of invalidated code are on the stack, or in a continuation.
(import (check) (repeat))

;; In the middle of a loop.
(define (step) 1)
(define (count-steps n change-at)
  (do ((i 0 (+ i 1)) (sum 0 (+ sum (step)))) ((= i n) sum)
    (when (= i change-at) (set! step (lambda () 1000)))))
(check (count-steps 3000 2900) => (+ 2900 100000))

;; Under many frames, each with a float and a pair in flight.
(define (weight) 1)
(define (descend n bottom)
  (if (= n 0)
      (begin (bottom) 0.)
      (let* ((half (* n .5)) (held (list half)) (below (descend (- n 1) bottom)))
        (+ below (- half (car held)) (weight)))))
(check (repeatedly (descend 30 list)) => 30.)
(check (descend 30 (lambda () (set! weight (lambda () 2)))) => 60.)

;; The running procedure itself: its frames go on with the old code, and call the new.
(define (countdown n at)
  (when (= n at) (set! countdown (lambda (n at) (list 'new n))))
  (if (= n 0) '() (cons n (countdown (- n 1) at))))
(check (repeatedly (countdown 4 -1)) => '(4 3 2 1))
(check (countdown 4 3) => '(4 3 new 2))

(define (spin n at)
  (when (= n at) (set! spin (lambda (n at) n)))
  (if (= n 0) 'done (spin (- n 1) at)))
(check (spin 3000 100) => 99)

;; In a continuation that is entered before the change, and twice after it.
(define saved #f)
(define (offset) 1)
(define (pause) (call/cc (lambda (k) (set! saved k) 0)))
(define (nest n) (if (= n 0) (pause) (+ (nest (- n 1)) (offset))))
(check (repeatedly (nest 10)) => 10)
(check (let ((results '()))
         (let ((result (nest 10)))
           (set! results (cons result results))
           (case (length results)
             ((1) (saved 100))
             ((2) (set! offset (lambda () 2)) (saved 200))
             ((3) (saved 300))
             (else (reverse results)))))
       => '(10 110 220 320))
