(import (scheme base) (scheme eval) (scheme file) (scheme load) (scheme repl) (scheme write)
        (only (scheme r5rs) null-environment scheme-report-environment) (check))

(define fresh (environment '(scheme base)))
(eval '(define x 1) fresh)
(check (eval '(+ x 1) fresh) => 2)
(check-error (eval 'x (environment '(scheme base))) "x")
(check (eval '(exact->inexact 1) (scheme-report-environment 5)) => 1.)
(check ((eval '(lambda (f) (f 1)) (null-environment 5)) -) => -1)
(check-error (eval 'car (null-environment 5)) "car")
(check (call-with-values (lambda () (eval '(values 1 2) fresh)) list) => '(1 2))

;; A literal keeps its identity, and may be circular.
(let ((ring (list 1)))
  (set-cdr! ring ring)
  (check (eq? ring (eval (list 'quote ring) fresh)) => #t)
  (check-error (eval (cons '+ ring) fresh) "circular"))

;; The evaluated code is an ordinary part of the computation.
(check (call/cc (lambda (k) (eval (list k ''out) fresh))) => 'out)
(check (with-exception-handler (lambda (c) 2) (lambda () (eval '(+ 1 (raise-continuable 0)) fresh)))
       => 3)
(define (countdown n) (if (= n 0) 'done (eval `(countdown ,(- n 1)) (interaction-environment))))
(check (countdown 2000) => 'done)

(with-output-to-file "loaded.scm"
  (lambda () (write '(define-syntax one (syntax-rules () ((_) 1)))) (write '(define y (one)))))
(load "loaded.scm")
(check (list y (one)) => '(1 1))
