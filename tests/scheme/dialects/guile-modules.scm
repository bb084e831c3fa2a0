; flags: --dialect=guile
(use-modules (check) (ice-9 optargs) (srfi srfi-11)
             ((srfi srfi-1) #:select (first (second . next)) #:prefix list:))

(check (list (list:first '(1 2)) (list:next '(1 2))) => '(1 2))

(define a 'outer)
(define (optionals . rest) (let-optional rest (a (b a)) (list a b rest)))
(define (optionals* . rest) (let-optional* rest (a (b a)) (list a b rest)))
(check (optionals) => '(#f outer ()))
(check (optionals 1) => '(1 outer ()))
(check (optionals* 1) => '(1 1 ()))
(check (optionals 1 2 3) => '(1 2 (3)))

(check (let-keywords '(#:a 1) #f (a (b a)) (list a b)) => '(1 outer))
(check (let-keywords* '(#:a 1) #f (a (b a)) (list a b)) => '(1 1))
(check (let-keywords '(#:z 1 #:a 2 #:a 3) #t (a) a) => 3)
(check-error (let-keywords '(#:z 1) #f (a) a))

(check (catch 'ball (lambda () (throw 'ball 1 2)) list) => '(ball 1 2))
(check (catch #t (lambda () (catch 'other (lambda () (throw 'ball)) vector)) list) => '(ball))
(check (catch 'ball (lambda () 'calm) list) => 'calm)
(check (catch #t (lambda () (error "x" 1)) list) => '(misc-error #f "~A ~S" ("x" 1) #f))
(check (catch #t (lambda () (raise 1)) list) => '(%exception 1))

(define (key-of thunk) (catch #t thunk (lambda (key . details) key)))
(check (key-of (lambda () (car 1))) => 'wrong-type-arg)
(check (key-of (lambda () ((lambda* (#:key a) a) #:b 1))) => 'keyword-argument-error)
(check (key-of (lambda () ((lambda (a) a)))) => 'wrong-number-of-args)

(throw 'ball 1) ; expect-error: uncaught throw to ball 1
