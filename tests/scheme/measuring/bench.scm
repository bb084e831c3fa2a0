(import (kwik bench) (check))

(define (briefly thunk) (parameterize ((benchmark-seconds 1/1000)) (thunk)))

;; Inputs are evaluated once, and variants at least once in each round.
(define made 0)
(define seen '())
(define calls 0)
(define results
  (briefly (lambda ()
             (measure ((x (begin (set! made (+ made 1)) 3)) (count 4))
               (first (set! seen (list x count)))
               ("the second" (set! calls (+ calls 1)))
               (several (values x count))))))

(check made => 1)
(check seen => '(3 4))
(check (> calls 5) => #t)
(check (map measurement-label results) => '(first "the second" several))
(check (every (lambda (m) (and (>= (measurement-nanoseconds m) 0) (>= (measurement-spread m) 0)))
              results)
       => #t)

(define lines
  (string-split (with-output-to-string
                  (lambda () (briefly (lambda () (benchmark () (a 1) (longer (list 1)))))))
                #\newline))
(check (map (lambda (line) (string-take line 7)) (drop-right lines 1)) => '("a      " "longer "))
(check (every (lambda (line) (and (string-contains line " ns ± ") #t)) (drop-right lines 1)) => #t)

(check (map opaque '(1 2.5 "three")) => '(1 2.5 "three"))
(check-error (briefly (lambda () (measure ((x 0)) (bad (car x))))) "car")
(check-error (parameterize ((benchmark-seconds 0)) 1) "a positive number")
(check-error (parameterize ((benchmark-seconds +inf.0)) 1) "a positive number")
(check-error (print-measurements '(1)))
