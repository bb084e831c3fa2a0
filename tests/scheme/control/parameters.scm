(import (check) (repeat))

(define radix (make-parameter 10))
(define width (make-parameter 1 (lambda (n) (* n 2))))
(define (both) (list (radix) (width)))

(check (repeatedly (both)) => '(10 2))
(check (repeatedly (parameterize ((radix 2) (width (radix))) (both))) => '(2 20))
(check (repeatedly (parameterize ((width 2)) (parameterize ((width 3)) (both)) (both))) => '(10 4))
(check (repeatedly (begin (call/cc (lambda (k) (parameterize ((radix 2)) (k 0)))) (both))) => '(10 2))

;; A handler sees the raiser's values, and a clause of guard its own.
(check (repeatedly (with-exception-handler
                    (lambda (e) (radix))
                    (lambda () (parameterize ((radix 2)) (raise-continuable 0)))))
       => 2)
(check (repeatedly (guard (e (#t (radix))) (parameterize ((radix 2)) (raise 0)))) => 10)

;; Coming back in restores the value, and does not convert it again.
(check (repeatedly
        (let ((again #f) (seen '()))
          (parameterize ((width 4))
            (call/cc (lambda (k) (set! again k)))
            (set! seen (cons (width) seen)))
          (set! seen (cons (width) seen))
          (if (< (length seen) 4) (again #f) seen)))
       => '(2 8 2 8))

;; A default reads the parameter at each call.
(define (show n #!key (base (radix))) (number->string n base))
(check (repeatedly (show 5)) => "5")
(check (parameterize ((radix 2)) (show 5)) => "101")

(check-error (parameterize ((car 1)) 0) "expected a parameter")
