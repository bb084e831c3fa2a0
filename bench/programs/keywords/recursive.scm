;; Recursion through keywords: inlining alone cannot remove these calls.
(define (tak #!key x y z)
  (if (< y x)
      (tak x: (tak x: (- x 1) y: y z: z)
           y: (tak z: x y: z x: (- y 1))
           z: (tak y: x z: y x: (- z 1)))
      z))

(define (run) (tak x: 32 y: 16 z: 8))

(let ((result (run)))
  (unless (equal? result 9) (error "wrong result:" result)))
