(import (check) (repeat))

(define trail '())
(define (note! event) (set! trail (cons event trail)))
(define-syntax events
  (syntax-rules ()
    ((_ body ...) (repeatedly (begin (set! trail '()) body ... (reverse trail))))))
(define (wind name thunk)
  (dynamic-wind (lambda () (note! (list 'in name))) thunk (lambda () (note! (list 'out name)))))

(check (events (note! (wind 'a (lambda () 'value)))) => '((in a) (out a) value))
(check (events (call/cc (lambda (k) (wind 'a (lambda () (wind 'b (lambda () (k 0) (note! 'no))))))))
       => '((in a) (in b) (out b) (out a)))
(check (events (guard (e (#t (note! e))) (wind 'a (lambda () (raise 'raised)))))
       => '((in a) (out a) raised))

;; From one extent into its sibling: what they share is neither left nor entered.
(check (events (let ((inside #f))
                 (wind 'shared
                       (lambda ()
                         (when (wind 'a (lambda () (call/cc (lambda (k) (set! inside k) #t))))
                           (wind 'b (lambda () (inside #f))))))))
       => '((in shared) (in a) (out a) (in b) (out b) (in a) (out a) (out shared)))

;; An after thunk that escapes has run, and does not run again.
(check (events (note! (call/cc
                       (lambda (k)
                         (wind 'a (lambda ()
                                    (dynamic-wind list
                                                  (lambda () (k 'body))
                                                  (lambda () (note! 'after) (k 'thunk)))))))))
       => '((in a) after (out a) thunk))

;; guard goes back in to raise what no clause takes.
(check (events (guard (e (#t (note! 'outer)))
                 (guard (e ((string? e) (note! 'inner)))
                   (wind 'a (lambda () (raise 'x))))))
       => '((in a) (out a) (in a) (out a) outer))

(dynamic-wind list (lambda () (exit 3)) (lambda () (display "left\n"))) ; expect: left
; exit: 3
