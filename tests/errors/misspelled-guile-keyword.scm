#!guile
(define* (draw shape #:key (width 1)) shape)
(draw 'circle #:widht 2)

;> misspelled-guile-keyword.scm:3:1: error: draw: unknown keyword: #:widht
;>     3 | (draw 'circle #:widht 2)
;>       | ^
;>   call: (draw circle #:widht 2)
;>  takes: (draw shape #:key (width 1))
;>   from: misspelled-guile-keyword.scm:2:1
;>   hint: did you mean `#:width`?
