(define (show datum) (write datum) (display " ") (display datum) (newline))

(show '("a\"\\" #\a |b c| . #(1.5 ()))) ; expect: ("a\"\\" #\a |b c| . #(1.5 ())) (a"\ a b c . #(1.5 ()))
(show '(k: #:k |k:| |a b|:))            ; expect: (k: k: |k:| |a b|:) (k: k: k: a b:)
(show '(#u8(1 2) #f64(1.5) #s8()))      ; expect: (#u8(1 2) #f64(1.5) #s8()) (#u8(1 2) #f64(1.5) #s8())
(write '(|| |.| |1| |+i| |#a| |'a| 1+ ... A)) (newline) ; expect: (|| |.| |1| |+i| |#a| |'a| 1+ ... A)
(write '("\n\x1;λ" #\null #\x1 #\xA0)) (newline)        ; expect: ("\n\x1;λ" #\null #\x1 #\xa0)
(write '(#!optional #!rest #!key #!default #!eof)) (newline) ; expect: (#!optional #!rest #!key #!default #!eof)

(define-record-type <point> (point x y) point? (x point-x) (y point-y set-point-y!))
(write (list show car (current-output-port))) (newline)
; expect: (#<procedure show> #<procedure car> #<output-port standard output>)
(write (guard (raised (#t raised)) (error "bad" 1 "b"))) (newline) ; expect: #<error "bad" (1 "b")>

(let ((p (point "a" #f)))
  (set-point-y! p p)
  (show p))                             ; expect: #0=#<point x: "a" y: #0#> #0=#<point x: a y: #0#>

(let* ((shared (list 1 2))
       (twice (list shared (cdr shared) shared)))
  (write twice) (newline)               ; expect: ((1 2) (2) (1 2))
  (write-simple twice) (newline)        ; expect: ((1 2) (2) (1 2))
  (write-shared twice) (newline)        ; expect: (#0=(1 . #1=(2)) #1# #0#)
  (set-cdr! (cdr shared) (cdr shared))
  (write twice) (newline))              ; expect: ((1 . #0=(2 . #0#)) #0# (1 . #0#))
