;; With no dialect: Gambit's markers, the lambda* family, named-lambda, and both spellings.
(define (outcome form)
  (guard (e (#t (error-object-message e))) (eval form)))
(define (show x) (write x) (newline))

(define (marked a #!optional b #!key (c 3)) (list a b c))
(define* (starred #:key (c 3)) c)
(show (marked 1 2 #:c 4 c: 5)) ; expect: (1 2 4)
(show (starred #:c 4 c: 5)) ; expect: 5
(show ((named-lambda (f x) x) 1)) ; expect: 1

;; What needs another dialect says so.
(for-each (lambda (form) (show (outcome form)))
          '((lambda (#!optional x) (default-object? x))
            (lambda (x::int) x)
            (lambda (x :: int) x)
            (lambda (x) ::int x)
            (lambda (x) <double> x)
            (lambda (@r) r)
            (lambda (x #!if (> x 0)) x)
            (lambda (#!optional (x 1 x?)) x)))
; expect: "this needs --dialect=mit, or #!mit in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
; expect: "this needs --dialect=kawa, or #!kawa in its file:"
