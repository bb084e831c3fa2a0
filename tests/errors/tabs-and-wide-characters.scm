(define (f)
	(list "日本語" (car 'é)))
(f)

;> tabs-and-wide-characters.scm:2:14: error: car: expected a pair, got é
;>     2 | 	(list "日本語" (car 'é)))
;>       | 	               ^
;> backtrace, innermost first:
;>   f          tabs-and-wide-characters.scm:2:14
;>   top level  tabs-and-wide-characters.scm:3:1
