;; An ordering returns a second time, or never.
(import (scheme base) (srfi 1) (srfi 132) (check))

(define (shuffled) (vector 9 4 7 13 0 11 2 5 12 8 1 6 10 3))
(define sorted (list->vector (iota 14)))

;; What (use less?) gives the first time, and when its comparison number `n` returns again.
(define (both-results use n)
  (define again #f)
  (define results '())
  (define (less? a b)
    (set! n (- n 1))
    (when (= n 0) (call/cc (lambda (k) (set! again k))))
    (< a b))
  (let ((result (use less?)))
    (set! results (cons result results))
    (if (null? (cdr results)) (again #f) results)))

;; Notes a result, and then changes it, as its owner may.
(define (spoiling v)
  (let ((copy (vector-copy v)))
    (vector-fill! v 'spoiled)
    copy))

(define (check-both use expected . comparisons)
  (for-each (lambda (n) (check (both-results use n) => (list expected expected))) comparisons))

(check-both (lambda (less?) (list-sort less? (vector->list (shuffled)))) (iota 14) 1 9 30)
(check-both (lambda (less?) (spoiling (vector-sort less? (shuffled)))) sorted 1 9 20 35)
(check-both (lambda (less?) (let ((v (shuffled))) (vector-sort! less? v) (vector-copy v)))
            sorted 1 9 20 35)
(check-both (lambda (less?) (spoiling (vector-merge less? '#(0 2 4) '#(1 3)))) '#(0 1 2 3 4) 1 3)
(check-both (lambda (less?)
              (let* ((v (shuffled)) (item (vector-select! less? v 3)))
                (list item (vector-sort < v))))
            (list 3 sorted) 1 2 9 25)

(let ((v (vector 3 2 1)))
  (check-error (vector-sort! (lambda (a b) (if (= (+ a b) 3) (error "no order") (< a b))) v))
  (check (vector-sort < v) => '#(1 2 3)))
