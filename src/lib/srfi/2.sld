;; An `and` that binds the values that it tests.
(define-library (srfi 2)
  (export and-let*)
  (import (kwik core))
  (begin
    (define-syntax and-let*
      (syntax-rules ()
        ((_ ()) #t)
        ((_ () body ...) (let () body ...))
        ((_ ((variable expression))) (let ((variable expression)) variable))
        ((_ ((expression))) expression)
        ((_ (variable)) (bound-variable variable))
        ((_ ((variable expression) claw ...) body ...)
         (let ((variable expression)) (and variable (and-let* (claw ...) body ...))))
        ((_ (test claw ...) body ...)
         (and (and-let* (test)) (and-let* (claw ...) body ...)))))

    ;; Only an identifier can be bound again.
    (define-syntax bound-variable
      (syntax-rules ()
        ((_ variable) (let ((variable variable)) variable))))))
