(display "hello)
(newline)

;> unclosed-string.scm:1:10: error: this string is never closed
;>     1 | (display "hello)
;>       |          ^
