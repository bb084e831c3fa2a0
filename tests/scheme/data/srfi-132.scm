(import (scheme base) (srfi 1) (srfi 132) (check))

(define (key<? a b) (< (car a) (car b)))

;; Each item carries its position, so the one stable order is known.
(for-each
 (lambda (size)
   (let* ((items (list-tabulate size (lambda (i) (cons (modulo (* i i 7) 11) i))))
          (sorted (append-map (lambda (key) (filter (lambda (item) (= (car item) key)) items))
                              (iota 11))))
     (check (list-sort key<? items) => sorted)
     (check (list-stable-sort! key<? (list-copy items)) => sorted)
     (check (vector-sort key<? (list->vector items)) => (list->vector sorted))
     (check (list-tabulate size (lambda (k) (car (vector-select! key<? (list->vector items) k))))
            => (map car sorted))))
 '(0 1 2 3 8 9 17 40))

(check (let ((v (vector 9 3 2 1 0))) (vector-sort! < v 1 4) v) => '#(9 1 2 3 0))
(check (vector-sort < '#(9 3 2 1) 1) => '#(1 2 3))
(check (list (list-sorted? < '(1 1 2)) (list-sorted? < '(2 1)) (vector-sorted? < '#(9 1 2) 1)) => '(#t #f #t))
(check-error (list-sort < '(2 1 . 0)) "a list")
(check-error (vector-sort! < (vector 1) 0 2) "out of range")

(check (list-merge key<? '((1 a) (2 a)) '((1 b) (3 b))) => '((1 a) (1 b) (2 a) (3 b)))
(check (vector-merge < '#(0 1 4) '#(2 3 9) 1 3 0 2) => '#(1 2 3 4))
(check (let ((v (make-vector 4 0))) (vector-merge! < v '#(2) '#(1 3) 1) v) => '#(0 1 2 3))

(check (list-delete-neighbor-dups = '(1 1. 2 1 1)) => '(1 2 1))
(check (let* ((v (vector 0 0 1 1 2)) (end (vector-delete-neighbor-dups! = v 1))) (vector-copy v 0 end))
       => '#(0 0 1 2))
(check (list (vector-find-median < '#() 'none) (vector-find-median < '#(3 1 2) #f)
             (vector-find-median! < (vector 4 1 2 3) #f) (vector-find-median < '#(2 1) #f list))
       => '(none 2 5/2 (1 2)))
(check (let ((v (vector 5 1 4 2 3))) (vector-separate! < v 2) (vector-sort < v 0 2)) => '#(1 2))
(check-error (vector-select! < (vector 1) 1) "out of range")
