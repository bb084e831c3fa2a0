;; A program may have a `time` of its own, even one that it uses before defining it.
(define (later) (time 4))
(define (time x) (* 2 x))
(display (later)) (newline) ; expect: 8
