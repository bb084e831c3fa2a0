(define area (case-lambda ((r) (* 3 r r)) ((w h) (* w h))))
(area 1 2 3)

;> no-matching-clause.scm:2:1: error: area: wrong number of arguments: no clause takes 3
;>     2 | (area 1 2 3)
;>       | ^
;>   call: (area 1 2 3)
;>  takes: (area r)
;>         (area w h)
;>   from: no-matching-clause.scm:1:14
