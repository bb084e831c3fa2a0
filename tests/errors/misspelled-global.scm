(dispaly "hello")

;> misspelled-global.scm:1:2: error: unbound variable: dispaly
;>     1 | (dispaly "hello")
;>       |  ^
;>   hint: did you mean `display`?
