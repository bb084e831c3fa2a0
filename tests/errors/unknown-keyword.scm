(define (draw shape #!key (color 'black)) shape)
(apply draw 'circle '(opacity: 0.5))

;> unknown-keyword.scm:2:1: error: draw: unknown keyword: opacity:
;>     2 | (apply draw 'circle '(opacity: 0.5))
;>       | ^
;>   call: (draw circle opacity: 0.5)
;>  takes: (draw shape #!key (color 'black))
;>   from: unknown-keyword.scm:1:1
