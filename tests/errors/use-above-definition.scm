(greet "Ada")
(define (greet name) (display name))

;> use-above-definition.scm:1:2: error: unbound variable: greet
;>     1 | (greet "Ada")
;>       |  ^
;>   hint: the program's definition of `greet` has not run, or is not visible here
