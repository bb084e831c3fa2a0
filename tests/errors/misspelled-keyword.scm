(define (draw shape #!key (color 'black) (width 1))
  (list shape color width))
(define (scene)
  (list (draw 'circle colour: 'red)))
(scene)

;> misspelled-keyword.scm:4:9: error: draw: unknown keyword: colour:
;>     4 |   (list (draw 'circle colour: 'red)))
;>       |         ^
;>   call: (draw circle colour: red)
;>  takes: (draw shape #!key (color 'black) (width 1))
;>   from: misspelled-keyword.scm:1:1
;>   hint: did you mean `color:`?
;> backtrace, innermost first:
;>   scene      misspelled-keyword.scm:4:9
;>   top level  misspelled-keyword.scm:5:1
