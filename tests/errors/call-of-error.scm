(define (withdraw balance amount)
  (when (> amount balance)
    (error "insufficient funds:" balance amount))
  (- balance amount))
(withdraw 10 25)

;> call-of-error.scm:3:5: error: insufficient funds: 10 25
;>     3 |     (error "insufficient funds:" balance amount))
;>       |     ^
;> backtrace, innermost first:
;>   withdraw   call-of-error.scm:3:5
;>   top level  call-of-error.scm:5:1
