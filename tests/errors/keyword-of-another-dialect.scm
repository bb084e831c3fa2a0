#!guile
(list color: 1)

;> keyword-of-another-dialect.scm:2:7: error: unbound variable: color:
;>     2 | (list color: 1)
;>       |       ^
;>   hint: in this dialect the keyword is written `#:color`
