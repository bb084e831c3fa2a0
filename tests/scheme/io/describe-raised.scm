(import (scheme base) (only (kwik primitives) %describe-raised) (check))

(define-syntax message-of
  (syntax-rules () ((_ expression) (guard (raised (#t (%describe-raised raised))) expression))))

(check (message-of (error "bad thing:" "a" 'b)) => "bad thing: \"a\" b")
(check (message-of (error 'f "bad" 1)) => "f: bad 1")
(check (message-of (read-char 5)) => "read-char: expected a textual input port, got 5")
(check (message-of (raise '(1 "a"))) => "uncaught exception: (1 \"a\")")

(define (short? text) (< (string-length text) 3000))
(check (short? (message-of (error "long" (make-string 100000 #\λ)))) => #t)
(check (short? (message-of (apply error "many" (make-list 10000 1)))) => #t)
(check (short? (message-of (raise (do ((i 0 (+ i 1)) (tree '() (cons tree tree))) ((= i 100) tree)))))
       => #t)
