#!gambit
;; The rules belong to the procedure, and keywords print in the program's spelling.
(import (check) (mixed guile) (mixed mit) (mixed kawa))

(check (last-wins size: 1 size: 2) => '(#f 2))
(check (call-with-size (lambda (#!key size) size)) => 1)
(check (list (given?) (given? #f)) => '(#f #t))
(check (half size: 3) => 1.5)
(write (call-with-size list)) (newline) ; expect: (size: 1 size: 2)
