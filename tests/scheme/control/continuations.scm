(import (check) (repeat))

(check (repeatedly (+ 1 (call/cc (lambda (k) (* 10 (k 2)))))) => 3)
(check (repeatedly (call/cc (lambda (k) (for-each (lambda (x) (if (< x 0) (k x))) '(1 -2 3))))) => -2)
(check (repeatedly (((call/cc call/cc) (lambda (x) x)) 'same)) => 'same)

;; Each entry sees the old bindings, and the latest assignments.
(define (enter-again)
  (let ((again #f) (seen '()) (bound 'outer))
    (let ((n (call/cc (lambda (k) (set! again k) 0))))
      (set! seen (cons (cons n bound) seen))
      (if (< n 2) (again (+ n 1)) seen))))
(check (repeatedly (enter-again)) => '((2 . outer) (1 . outer) (0 . outer)))

;; A second return from map leaves the first result alone.
(define (map-twice)
  (let* ((again #f)
         (results '())
         (result (map (lambda (x) (if (= x 2) (call/cc (lambda (k) (set! again k) x)) x)) '(1 2 3))))
    (set! results (cons result results))
    (if (null? (cdr results)) (again 20) results)))
(check (repeatedly (map-twice)) => '((1 20 3) (1 2 3)))

;; An initializer is entered again, and the later ones run again.
(define (initialize-twice)
  (define again #f)
  (define (f #!key (a (call/cc (lambda (k) (set! again k) 1))) (b (* a 10))) (list a b))
  (let ((result (f)))
    (if (= (car result) 1) (again 2) result)))
(check (repeatedly (initialize-twice)) => '(2 20))

;; A deep continuation, entered three times.
(define (deep-sums depth)
  (define again #f)
  (define sums '())
  (define (descend n) (if (= n 0) (call/cc (lambda (k) (set! again k) 0)) (+ 1 (descend (- n 1)))))
  (let ((sum (descend depth)))
    (set! sums (cons sum sums))
    (if (< (length sums) 3) (again (length sums)) sums)))
(check (deep-sums 20000) => '(20002 20001 20000))

;; Backtracking.
(define (pythagorean limit)
  (define choices '())
  (define (fail) (let ((k (car choices))) (set! choices (cdr choices)) (k #f)))
  (define (between low high)
    (cond ((> low high) (fail))
          ((call/cc (lambda (k) (set! choices (cons k choices)) low)))
          (else (between (+ low 1) high))))
  (let* ((a (between 4 limit)) (b (between a limit)) (c (between b limit)))
    (if (= (+ (* a a) (* b b)) (* c c)) (list a b c) (fail))))
(check (pythagorean 15) => '(5 12 13))
