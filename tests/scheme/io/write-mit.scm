#!mit
(define (F x) x)
(write (list F (lambda (x) x) F 'Ab '|Ab| (read (open-input-string "Ab"))))
; expect: (#[compound-procedure 12 f] #[compound-procedure 13] #[compound-procedure 12 f] ab |Ab| ab)
