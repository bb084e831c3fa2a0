;;; Test cases. Each macro makes a `check`: a procedure of the runner that evaluates the test,
;;; records what it saw, and returns whether the test holds.

(define (run-test name form check)
  (let ((runner (test-runner-get)))
    (set-result-alist! runner (list (cons 'source-form form)))
    (when name (test-result-set! runner 'test-name name))
    (let ((forecast (forecast-result runner)))
      (when forecast (test-result-set! runner 'result-kind forecast))
      ((test-runner-on-test-begin runner) runner)
      (unless (eq? forecast 'skip)
        (let ((holds (noting-errors runner (lambda () (check runner)) (lambda (raised) #f))))
          (test-result-set! runner 'result-kind
                            (if forecast (if holds 'xpass 'xfail) (if holds 'pass 'fail))))))
    (count-in-group! runner)
    (count-result! runner (test-result-kind runner))
    ((test-runner-on-test-end runner) runner)))

;; What is known before the test is evaluated: skip, xfail or #f.
(define (forecast-result runner)
  (let* ((selection (runner-selection runner))
         (selected (or (not selection) (selection runner)))
         (skipped (any-match? (runner-skips runner) runner))
         (failing (any-match? (runner-failures runner) runner)))
    (cond ((or skipped (not selected)) 'skip)
          (failing 'xfail)
          (else #f))))

(define (noting-errors runner thunk on-raise)
  (guard (raised (#t (test-result-set! runner 'actual-error raised)
                     (on-raise raised)))
    (thunk)))

(define (noted runner property value)
  (test-result-set! runner property value)
  value)

(define-syntax test-assert
  (syntax-rules ()
    ((_ expression) (test-assert #f expression))
    ((_ name expression)
     (run-test name 'expression (lambda (runner) (noted runner 'actual-value expression))))))

(define-syntax test-comparing
  (syntax-rules ()
    ((_ same? expected expression) (test-comparing same? #f expected expression))
    ((_ same? name expected expression)
     (run-test name 'expression
               (lambda (runner)
                 (let ((wanted (noted runner 'expected-value expected)))
                   (same? wanted (noted runner 'actual-value expression))))))))

(define-syntax test-eq
  (syntax-rules () ((_ operand ...) (test-comparing eq? operand ...))))
(define-syntax test-eqv
  (syntax-rules () ((_ operand ...) (test-comparing eqv? operand ...))))
(define-syntax test-equal
  (syntax-rules () ((_ operand ...) (test-comparing equal? operand ...))))

(define (within tolerance)
  (lambda (a b) (or (= a b) (<= (magnitude (- a b)) tolerance))))

(define-syntax test-approximate
  (syntax-rules ()
    ((_ operand ... tolerance) (test-comparing (within tolerance) operand ...))))

;; A type that is a procedure must accept what was raised. Any other type accepts everything.
(define (raises? runner type thunk)
  (test-result-set! runner 'expected-error type)
  (noting-errors runner
                 (lambda () (noted runner 'actual-value (thunk)) #f)
                 (lambda (raised) (or (not (procedure? type)) (type raised)))))

(define-syntax test-error
  (syntax-rules ()
    ((_ expression) (test-error #f #t expression))
    ((_ first expression)
     (let ((name-or-type first))
       (test-error (and (string? name-or-type) name-or-type) name-or-type expression)))
    ((_ name type expression)
     (run-test name 'expression (lambda (runner) (raises? runner type (lambda () expression)))))))

(define (test-read-eval-string text)
  (let* ((port (open-input-string text))
         (form (read port)))
    (if (eof-object? (read-char port))
        (eval form (interaction-environment))
        (error "test-read-eval-string: text follows the datum in" text))))
