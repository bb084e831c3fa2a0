(define (draw shape #!key (color 'black)) shape)
(draw 'circle color:)

;> keyword-without-value.scm:2:1: error: draw: keyword has no value: color:
;>     2 | (draw 'circle color:)
;>       | ^
;>   call: (draw circle color:)
;>  takes: (draw shape #!key (color 'black))
;>   from: keyword-without-value.scm:1:1
