(let (x 1) x)

;> let-without-inner-parentheses.scm:1:7: error: expected (variable expression), got x
;>     1 | (let (x 1) x)
;>       |       ^
