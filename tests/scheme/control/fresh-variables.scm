;; Each return from an initializer binds fresh variables, those to its left too.
(import (scheme base) (check))

;; Calls `body` with a procedure that returns 0 three times, and lists what `body` gives.
(define (thrice body)
  (let ((again #f) (results '()))
    (let ((result (body (lambda () (call/cc (lambda (k) (set! again k) 0))))))
      (set! results (cons result results))
      (if (< (length results) 3) (again 0) results))))

(check (thrice (lambda (zero) (let ((x 1) (y (zero))) (set! x (+ x 1)) x))) => '(2 2 2))
(check (thrice (lambda (zero) ((lambda (x y) (set! x (+ x 1)) x) 1 (zero)))) => '(2 2 2))
(check (thrice (lambda (zero) (do ((x 1) (y (zero) 1)) ((= y 1) x) (set! x (+ x 1))))) => '(2 2 2))
(check (thrice (lambda (zero) (let-values (((x) 1) ((y) (zero))) (set! x (+ x 1)) x))) => '(2 2 2))
;; In let*, the variable is there before the initializer starts.
(check (thrice (lambda (zero) (let* ((x 1) (y (zero))) (set! x (+ x 1)) x))) => '(4 3 2))
