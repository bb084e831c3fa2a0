;; Allocation: a persistent balanced tree that grows large, while some old versions stay alive.
(import (scheme base) (srfi 1))

(define-record-type node
  (make-node key value left right height)
  node?
  (key node-key)
  (value node-value)
  (left node-left)
  (right node-right)
  (height node-height))

(define (height tree) (if tree (node-height tree) 0))
(define (tilt tree) (- (height (node-left tree)) (height (node-right tree))))

(define (with-children tree left right)
  (make-node (node-key tree) (node-value tree) left right (+ 1 (max (height left) (height right)))))

(define (rotate-left tree)
  (let ((top (node-right tree)))
    (with-children top (with-children tree (node-left tree) (node-left top)) (node-right top))))

(define (rotate-right tree)
  (let ((top (node-left tree)))
    (with-children top (node-left top) (with-children tree (node-right top) (node-right tree)))))

(define (balance tree left right)
  (case (- (height left) (height right))
    ((2) (rotate-right (with-children tree (if (< (tilt left) 0) (rotate-left left) left) right)))
    ((-2) (rotate-left
           (with-children tree left (if (> (tilt right) 0) (rotate-right right) right))))
    (else (with-children tree left right))))

(define (update tree key change default)
  (let walk ((tree tree))
    (cond ((not tree) (make-node key (change default) #f #f 1))
          ((< key (node-key tree)) (balance tree (walk (node-left tree)) (node-right tree)))
          ((> key (node-key tree)) (balance tree (node-left tree) (walk (node-right tree))))
          (else (make-node key (change (node-value tree))
                           (node-left tree) (node-right tree) (node-height tree))))))

;; Returns the least node, and the tree without it.
(define (split-least tree)
  (if (node-left tree)
      (let-values (((least rest) (split-least (node-left tree))))
        (values least (balance tree rest (node-right tree))))
      (values tree (node-right tree))))

(define (without tree key)
  (cond ((not tree) #f)
        ((< key (node-key tree)) (balance tree (without (node-left tree) key) (node-right tree)))
        ((> key (node-key tree)) (balance tree (node-left tree) (without (node-right tree) key)))
        ((node-right tree)
         (let-values (((least rest) (split-least (node-right tree))))
           (balance least (node-left tree) rest)))
        (else (node-left tree))))

(define (tree->alist tree)
  (let walk ((tree tree) (rest '()))
    (if tree
        (walk (node-left tree)
              (cons (cons (node-key tree) (node-value tree)) (walk (node-right tree) rest)))
        rest)))

(define (summary tree)
  (fold + 0 (map (lambda (entry) (length (cdr entry)))
                 (filter (lambda (entry) (odd? (car entry))) (tree->alist tree)))))

(define (run)
  (let loop ((i 0) (seed 1) (tree #f) (versions '()))
    (if (= i 500000)
        (map summary (cons tree versions))
        (let ((key (modulo seed 100003)))
          (loop (+ i 1)
                (modulo (* seed 48271) 2147483647)
                (if (zero? (modulo i 4))
                    (without tree key)
                    (update tree key (lambda (history) (cons i history)) '()))
                (if (= (modulo i 100000) 50000) (cons tree versions) versions))))))

(let ((result (run)))
  (unless (equal? result '(107300 101746 87476 69598 46882 17498)) (error "wrong result:" result)))
