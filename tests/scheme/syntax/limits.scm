(import (check))

(define (nested depth)
  (do ((i 0 (+ i 1)) (form 0 (list '+ 1 form))) ((= i depth) form)))
(check (eval (nested 2000)) => 2000)
(check-error (eval (nested 30000)) "nested too deeply")
(check (pair? (eval (list 'quote (nested 30000)))) => #t)

(define-syntax deeper (syntax-rules () ((_) (list (deeper)))))
(define-syntax longer (syntax-rules () ((_ x ...) (longer x ... x ...))))
(define-syntax again (syntax-rules () ((_ x) (again (x)))))
(check-error (eval '(deeper)) "nested too deeply")
(check-error (eval '(longer 1)) "does not seem to end")
(check-error (eval '(again 1)) "does not seem to end")

;; A head that is its own head.
(check-error (eval '(define #0=(#0#) 1)) "nested too deeply")
