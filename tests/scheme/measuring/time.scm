;; `time` needs no import, passes values on, and reports on the current error port.
(import (check))

(define (report-of thunk)
  (call-with-output-string (lambda (port) (parameterize ((current-error-port port)) (thunk)))))

(define (without-numbers text)
  (string-delete (lambda (c) (or (char-numeric? c) (char=? c #\s))) text))

(define calls 0)
(define (work) (set! calls (+ calls 1)) (values 'a 'b))

(check (without-numbers
        (report-of (lambda () (check (call-with-values (lambda () (time (work))) list) => '(a b)))))
       => "(work): . m, . m of CPU;  collection (. m),  compilation (. m)\n")
(check calls => 1)

(define (long) (time (list "a long expression" "is cut" "short" 1 2 3)))
(check (string-take (report-of long) 41)
       => "(list \"a long expression\" \"is cut\" \"s...:")

(check (report-of (lambda () (check-error (time (error "stop")) "stop"))) => "")
