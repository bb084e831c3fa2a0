(define-syntax first-of (syntax-rules () ((_ e) (car e))))
(define (f x) (list (first-of x)))
(f 5)

;> in-a-macro-template.scm:1:49: error: car: expected a pair, got 5
;>     1 | (define-syntax first-of (syntax-rules () ((_ e) (car e))))
;>       |                                                 ^
;> backtrace, innermost first:
;>   f          in-a-macro-template.scm:1:49
;>   top level  in-a-macro-template.scm:3:1
