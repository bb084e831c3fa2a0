(import (check))

(define-syntax swap!
  (er-macro-transformer
   (lambda (form rename compare)
     (let ((a (cadr form)) (b (caddr form)))
       `(,(rename 'let) ((,(rename 'tmp) ,a))
         (,(rename 'set!) ,a ,b)
         (,(rename 'set!) ,b ,(rename 'tmp)))))))
(check (let ((tmp 1) (let 2)) (swap! tmp let) (list tmp let)) => '(2 1))

(define-syntax else?
  (er-macro-transformer (lambda (form rename compare) (compare (cadr form) (rename 'else)))))
(check (list (else? else) (let ((else 1)) (else? else)) (else? 1)) => '(#t #f #f))

(define-macro (aif test then #!optional (otherwise #f))
  `(let ((it ,test)) (if it ,then ,otherwise)))
(check (aif (+ 1 2) it) => 3)

(define-macro plus (lambda operands (cons '+ operands)))
(define-macro (once x) (let ((t (gensym))) `(let ((,t ,x)) (list ,t ,t))))
(check (once (plus 1 2)) => '(3 3))
(check (let () (define-macro (named x) (eq? x 'yes)) (named yes)) => #t)

;; What passes through an unhygienic macro keeps its meaning.
(define-syntax add-ten (syntax-rules () ((_ e) (let ((t 10)) (plus t e)))))
(check (let ((t 1)) (add-ten t)) => 11)

;; A library's transformer may call the procedures defined above it.
(define-library (halves)
  (export half)
  (import (scheme base) (kwik macros))
  (begin (define (compute n) (/ n 2))
         (define-macro (half n) (compute n))))
(import (halves))
(check (half 8) => 4)
