(import (scheme base) (check))

(define-syntax swap!
  (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))
(check (let ((tmp 1) (let 2)) (swap! tmp let) (list tmp let)) => '(2 1))

(check (let ((x 'outer))
         (let-syntax ((m (syntax-rules () ((_) x))))
           (let ((x 'inner)) (m))))
       => 'outer)

(check (let ((if list) (else #f) (=> 1)) (cond (else 'no) (#t => (if 1 2)))) => '(1 2))

;; A macro's binding does not capture the user's name, even when the user supplies a binder too.
(check (let ()
         (define-syntax m (syntax-rules () ((_ id) (lambda (x) (let ((id 'other)) x)))))
         ((m x) 'argument))
       => 'argument)

;; let-syntax is not recursive, and letrec-syntax is.
(define-syntax level (syntax-rules () ((_) 'top)))
(check (let-syntax ((level (syntax-rules () ((_) (list (level)))))) (level)) => '(top))
(check (letrec-syntax ((size (syntax-rules () ((_) 0) ((_ x . r) (+ 1 (size . r))))))
         (size a b c))
       => 3)

;; Each use has its own top-level definitions, which may refer to each other in any order.
(define-syntax define-counter
  (syntax-rules ()
    ((_ name) (begin (define (name) (step!)) (define (step!) (set! n (+ n 1)) n) (define n 0)))))
(define n 'mine)
(define-counter a)
(define-counter b)
(check (list (a) (a) (b) n) => '(1 2 1 mine))

;; A body may use a macro or a variable that it defines further on.
(check (let ()
         (define (f) (later))
         (define-syntax later (syntax-rules () ((_) value)))
         (define value 1)
         (f))
       => 1)

(define-syntax define-constant
  (syntax-rules () ((_ name v) (define-syntax name (syntax-rules () ((_) (let ((t v)) t)))))))
(check (let ((t 1)) (define-constant get t) (let ((t 2)) (get))) => 1)

(begin (define-syntax version (syntax-rules () ((_) 1)))
       (define (old) (version))
       (define-syntax version (syntax-rules () ((_) 2))))
(check (list (old) (version)) => '(1 2))
