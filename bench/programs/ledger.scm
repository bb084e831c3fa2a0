;; Continuations and exact arithmetic: bank transactions that roll back when they raise.
(import (scheme base) (srfi 1))

(define-record-type account
  (make-account name currency balance)
  account?
  (name account-name)
  (currency account-currency)
  (balance account-balance set-account-balance!))

(define-record-type overdraft (make-overdraft shortfall) overdraft? (shortfall overdraft-shortfall))

(define rates '((euro . 1) (pound . 6/5) (franc . 21/20) (krona . 1/10)))
(define fee-rate (make-parameter 1/100))
(define journal (make-parameter #f))

(define accounts
  (map (lambda (i)
         (let ((name (string-append "account-" (number->string i))))
           (cons name (make-account name (car (list-ref rates (modulo i 4))) 1000))))
       (iota 12)))

(define (find-account name)
  (cond ((assoc name accounts) => cdr)
        (else (error "no such account" name))))

(define (to-cents amount) (/ (round (* amount 100)) 100))

(define (post! account euros)
  (let* ((before (account-balance account))
         (after (+ before (to-cents (/ euros (cdr (assq (account-currency account) rates)))))))
    (when (negative? after) (raise (make-overdraft (- after))))
    ((journal) (lambda () (set-account-balance! account before)))
    (set-account-balance! account after)))

(define (atomically thunk)
  (let ((undo '()) (committed? #f))
    (dynamic-wind
     (lambda () #f)
     (lambda ()
       (parameterize ((journal (lambda (step) (set! undo (cons step undo)))))
         (thunk))
       (set! committed? #t))
     (lambda () (unless committed? (for-each (lambda (step) (step)) undo))))))

(define (transfer! from to euros)
  (atomically (lambda ()
                (post! (find-account to) euros)
                (post! (find-account from) (- (* euros (+ 1 (fee-rate))))))))

(define (first-richer-than limit)
  (call/cc (lambda (return)
             (for-each (lambda (entry)
                         (when (> (account-balance (cdr entry)) limit) (return (car entry))))
                       accounts)
             #f)))

(define (attempt i)
  (define (name n) (string-append "account-" (number->string (modulo n 13))))
  (guard (problem ((overdraft? problem) (if (> (overdraft-shortfall problem) 50) 'refused 'close))
                  ((error-object? problem) 'unknown))
    (parameterize ((fee-rate (if (zero? (modulo i 3)) -1/50 (fee-rate))))
      (transfer! (or (and (even? i) (first-richer-than 1500)) (name (quotient (* i i) 7)))
                 (name (quotient (* i 11) 3))
                 (/ (modulo (* i 37) 1009) 4)))
    'done))

(define (run)
  (let ((tally (map (lambda (outcome) (cons outcome 0)) '(done close refused unknown))))
    (do ((i 0 (+ i 1))) ((= i 150000))
      (let ((entry (assq (attempt i) tally)))
        (set-cdr! entry (+ (cdr entry) 1))))
    (cons (fold + 0 (map (lambda (entry) (account-balance (cdr entry))) accounts)) tally)))

(let ((result (run)))
  (unless (equal? result
                  '(161812/25 (done . 94025) (close . 5615) (refused . 34290) (unknown . 16070)))
    (error "wrong result:" result)))
