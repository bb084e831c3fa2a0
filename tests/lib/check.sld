;;; Assertions for test scripts. One that holds prints nothing; one that fails says so on standard
;;; output, which fails the script, and lets it go on.
;;;
;;;   (check EXPR => EXPECTED)       compares with equal?
;;;   (check-error EXPR)             demands a raise
;;;   (check-error EXPR "text")      and that its message, as the user would see it, holds the text
(define-library (check)
  (export check check-error)
  (import (scheme base) (scheme write) (only (kwik primitives) %describe-raised))
  (begin
    (define-syntax check
      (syntax-rules (=>)
        ((_ expression => expected) (check-value 'expression (lambda () expression) expected))))

    (define-syntax check-error
      (syntax-rules ()
        ((_ expression) (check-error expression ""))
        ((_ expression text) (check-raise 'expression (lambda () expression) text))))

    (define (check-value expression thunk expected)
      (attempt thunk
               (lambda (value)
                 (unless (equal? value expected) (report expression "gave" value expected)))
               (lambda (message) (report expression "raised" message expected))))

    (define (check-raise expression thunk text)
      (attempt thunk
               (lambda (value) (report expression "gave" value (list 'error text)))
               (lambda (message)
                 (unless (contains? message text)
                   (report expression "raised" message (list 'error text))))))

    (define (attempt thunk on-value on-raise)
      ((call/cc
        (lambda (return)
          (with-exception-handler
           (lambda (raised) (return (lambda () (on-raise (%describe-raised raised)))))
           (lambda ()
             (let ((value (thunk)))
               (lambda () (on-value value)))))))))

    (define (contains? text part)
      (let loop ((start 0))
        (let ((end (+ start (string-length part))))
          (and (<= end (string-length text))
               (or (string=? (substring text start end) part)
                   (loop (+ start 1)))))))

    (define (report expression verb outcome expected)
      (display "FAILED: ") (write expression)
      (display "\n  ") (display verb) (display " ") (write outcome)
      (display "\n  expected ") (write expected)
      (newline))))
