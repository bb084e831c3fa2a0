(define (perimeter width height)
  (let ((half (+ width height)))
    (* 2 hlaf)))
(perimeter 1 2)

;> misspelled-local.scm:3:10: error: unbound variable: hlaf
;>     3 |     (* 2 hlaf)))
;>       |          ^
;>   hint: did you mean `half`?
;> backtrace, innermost first:
;>   perimeter  misspelled-local.scm:3:10
;>   top level  misspelled-local.scm:4:1
