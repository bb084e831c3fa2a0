(import (check))

(define-syntax my-or
  (lambda (form)
    (syntax-case form ()
      ((_) #'#f)
      ((_ e rest ...) #'(let ((t e)) (if t t (my-or rest ...)))))))
(check (let ((t 5) (if list)) (my-or #f t)) => 5)

(define-syntax kind
  (lambda (form)
    (syntax-case form (else)
      ((_ else) #''literal)
      ((_ x) (identifier? #'x) #''identifier)
      ((_ (x ...)) (length #'(x ...))))))
(check (list (kind else) (let ((else 1)) (kind else)) (kind (a b))) => '(literal identifier 2))

(define-syntax forever
  (lambda (form)
    (syntax-case form ()
      ((keyword body ...)
       (with-syntax ((break (datum->syntax #'keyword 'break)))
         #'(call/cc (lambda (break) (let loop () body ... (loop)))))))))
(check (let ((loop 0)) (forever (set! loop (+ loop 1)) (if (= loop 3) (break loop)))) => 3)

(define (suffixed id text)
  (datum->syntax id (string->symbol (string-append (symbol->string (syntax->datum id)) text))))
(define-syntax define-getters
  (lambda (form)
    (syntax-case form ()
      ((_ name ...)
       #`(begin #,@(map (lambda (id) #`(define (#,(suffixed id "-get")) '#,id)) #'(name ...)))))))
(define-getters a b)
(check (list (a-get) (b-get)) => '(a b))

(define-syntax parallel-set!
  (lambda (form)
    (syntax-case form ()
      ((_ (variable value) ...)
       (with-syntax (((t ...) (generate-temporaries #'(variable ...))))
         #'(let ((t value) ...) (set! variable t) ...))))))
(check (let ((t 1) (u 2)) (parallel-set! (t u) (u t)) (list t u)) => '(2 1))

(define-syntax compare-with-car
  (lambda (form)
    (syntax-case form ()
      ((_ x) #`(list #,(free-identifier=? #'x #'car) #,(bound-identifier=? #'x #'car))))))
(check (list (compare-with-car car) (let ((car 1)) (compare-with-car car))) => '((#t #f) (#f #f)))

(check (syntax->datum #`(1 #,(+ 1 1) #(#,@'(3 4)) #`(#,a #,#,5) . #,6))
       => '(1 2 #(3 4) #`(#,a #,5) . 6))
(check (syntax-case '(1 (2 3)) () ((a (b ...)) (syntax->datum #'(b ... a)))) => '(2 3 1))

(define cell (list 1))
(define-syntax head (identifier-syntax (_ (car cell)) ((set! _ value) (set-car! cell value))))
(set! head 2)
(check (list head cell) => '(2 (2)))

(define-syntax picky (lambda (form) (syntax-violation 'picky "never right" form)))
(check-error (eval '(picky 1)) "picky: never right (picky 1)")
(check-error (eval '(kind 1)) "no clause matches")
(check-error (eval '(let ((x 1)) (let-syntax ((m (lambda (form) x))) (m)))) "local variable")
(check-error (eval '(syntax-case 1 () (a a))) "outside a template")
(check-error (eval '(define-syntax m 5)) "transformer")
