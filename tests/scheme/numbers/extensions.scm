;; The numeric names that a program sees with no import.
(write (list (1+ 1/2) (1- 0) (-1+ 2.5) (exact->inexact 1/4) (inexact->exact 0.25) (random 1)))
(newline) ; expect: (3/2 -1 1.5 0.25 1/4 0)
(write (list (fx+ 1 2) (fl* 2.0 0.5) (bitwise-and 6 3) (f64vector 1 2)))
(newline) ; expect: (3 1.0 2 #f64(1.0 2.0))
