(import (scheme base) (scheme eval) (check))

(define-syntax rule
  (syntax-rules ()
    ((_ pattern template form) (let-syntax ((m (syntax-rules () ((_ pattern) 'template)))) (m form)))))

(check (rule (a b ... c) (c b ... a) (1 2 3 4)) => '(4 2 3 1))
(check (rule (a ... . r) (r a ...) (1 2 . 3)) => '(3 1 2))
(check (rule (a ... . r) (r a ...) 3) => '(3))
(check (rule (a . r) r (1 2 . 3)) => '(2 . 3))
(check (rule #(a b ...) #(b ... a) #(1 2 3)) => #(2 3 1))
(check (rule ((a ...) ...) (a ... ...) ((1 2) () (3))) => '(1 2 3))
(check (rule ((a b ...) ...) ((a b) ... ...) ((x 1 2) (y 3))) => '((x 1) (x 2) (y 3)))
(check (rule ((a ...) (b ...)) ((a b ...) ...) ((x y) (1 2 3))) => '((x 1 2 3) (y 1 2 3)))
(check (rule (_ _ "s" 1.5 a) (a (... ...) _) (1 2 "s" 1.5 3)) => '(3 ... _))

(define-syntax own-ellipsis (syntax-rules ::: () ((_ a :::) '((a ...) :::))))
(check (own-ellipsis 1 2) => '((1 ...) (2 ...)))

(define-syntax literal (syntax-rules (to) ((_ to) 'literal) ((_ x) 'other)))
(check (list (literal to) (literal from) (let ((to 1)) (literal to))) => '(literal other other))

(define (try pattern template . operands)
  (eval `(let-syntax ((m (syntax-rules () (,pattern ,template)))) (m ,@operands))
        (environment '(scheme base))))
(check-error (try '(_ a) 1) "no rule of m matches")
(check-error (try '(_ a a) 1) "appears twice")
(check-error (try '(_ a ... b ...) 1) "two ellipses")
(check-error (try '(_ a ...) 'a) "too few ellipses")
(check-error (try '(_ a) '(a ...)) "no pattern variable repeats")
(check-error (try '(_ (a ...) (b ...)) ''((a b) ...) '(1) '(1 2)) "differ in length")
(check-error (try '(_ a) '(syntax-error "not this:" a) 5) "not this: 5")
