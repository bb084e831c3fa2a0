;; Each of these would pass the limit on the stack if its call were not a jump.
; flags: --stack-limit=1M
(import (check))

(define-syntax check-tail
  (syntax-rules ()
    ((_ call expression)
     (check (letrec ((go (lambda (n #!key (by 1))
                           (define-syntax call (syntax-rules () ((_) (go (- n by) by: by))))
                           (if (= n 0) 'done expression))))
              (go 150000))
            => 'done))))

(check-tail next (cond (#f 0) (else (next))))
(check-tail next (case 1 ((1) (next))))
(check-tail next (and #t (or #f (when #t (next)))))
(check-tail next (do () (#t (next))))
(check-tail next (let-values (((a b) (values 1 2))) (next)))
(check-tail next (apply (lambda (x) (next)) '(1)))
(check-tail next (call/cc (lambda (k) (next))))
(check-tail next (call-with-values values (lambda () (next))))

(define (not-tail n) (if (= n 0) 0 (+ 1 (not-tail (- n 1)))))
(check-error (not-tail 10000000) "stack overflow")
