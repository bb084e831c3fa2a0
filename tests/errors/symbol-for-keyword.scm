(define (draw shape #!key (color 'black)) shape)
(draw 'circle 'color 'red)

;> symbol-for-keyword.scm:2:1: error: draw: expected a keyword, got color
;>     2 | (draw 'circle 'color 'red)
;>       | ^
;>   call: (draw circle color red)
;>  takes: (draw shape #!key (color 'black))
;>   from: symbol-for-keyword.scm:1:1
;>   hint: did you mean `color:`?
