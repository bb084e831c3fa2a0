;; Code finds a variable that is defined after it, whatever is collected in between.
(import (check))

(define (churn) (do ((i 0 (+ i 1))) ((= i 40)) (make-bytevector 1000000)))
(define early (eval '(lambda () later)))
(eval '(lambda () forgotten))
(churn)
(check-error (early) "unbound variable: later")
(eval '(begin (define later 1) (define forgotten 2)))
(check (list (early) (eval 'forgotten)) => '(1 2))

;; An import gives a name a meaning for the code that follows.
(define before-import (eval '(lambda () test-runner-null)))
(eval '(import (srfi 64)))
(check (procedure? (eval 'test-runner-null)) => #t)
