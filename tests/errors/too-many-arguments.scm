(define (greet name #!optional (greeting "Hello")) name)
(greet "Ada" "Hi" "extra")

;> too-many-arguments.scm:2:1: error: greet: wrong number of arguments: expected 1 to 2, got 3; the first extra one is "extra"
;>     2 | (greet "Ada" "Hi" "extra")
;>       | ^
;>   call: (greet "Ada" "Hi" "extra")
;>  takes: (greet name #!optional (greeting "Hello"))
;>   from: too-many-arguments.scm:1:1
