(import (check) (repeat))

(check (repeatedly (with-exception-handler (lambda (e) (* e 2))
                                           (lambda () (+ 1 (raise-continuable 20)))))
       => 41)

;; A handler runs with the outer handlers in force, and afterwards is in force again.
(check (repeatedly
        (with-exception-handler
         (lambda (e) (list 'outer e))
         (lambda ()
           (with-exception-handler
            (lambda (e) (raise-continuable (list 'inner e)))
            (lambda () (let ((first (raise-continuable 1))) (list first (raise-continuable 2))))))))
       => '((outer (inner 1)) (outer (inner 2))))

(check-error (with-exception-handler list (lambda () (raise 'x))) "handler returned")
(check (repeatedly (guard (e ((assq 'a e) => cdr) (else 'no)) (raise '((a . 1))))) => 1)
(check (repeatedly (guard (e ((error-object? e) (cons (error-object-message e) (error-object-irritants e))))
                     (error "bad" 1 2)))
       => '("bad" 1 2))

;; A primitive fails in code that was compiled while it never did. What came before it stays done.
(define steps 0)
(define (element v i) (set! steps (+ steps 1)) (vector-ref v i))
(define (try v i) (guard (e ((error-object? e) 'failed)) (+ 1 (element v i))))
(check (repeatedly (try '#(1 2) 1)) => 3)
(set! steps 0)
(check (list (try '#(1 2) 2) (try '(1 2) 0) (try '#(a) 0) (try '#(1 2) 0)) => '(failed failed failed 2))
(check steps => 4)

;; A loop goes on after each failure.
(check (do ((i 0 (+ i 1))
            (sum 0 (+ sum (guard (e (#t 1000)) (quotient 6 (remainder i 3))))))
           ((= i 300) sum))
       => 100900)

;; Entering a continuation again brings back its handlers.
(check (repeatedly
        (let* ((again #f)
               (result (guard (e (#t (list 'caught e)))
                         (if (call/cc (lambda (k) (set! again k) #f)) (raise 'late) 'first))))
          (if (eq? result 'first) (again #t) result)))
       => '(caught late))

;; Each guard that declines goes back to the raise, which must not take a step for each guard.
(check (guard (e (#t e))
         (let nest ((n 200000))
           (if (= n 0) (raise 'deep) (guard (e ((string? e) e)) (nest (- n 1))))))
       => 'deep)
