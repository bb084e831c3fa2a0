;; Hash tables: a cheapest route over a map, the game of life on a sparse board, and memoization.
(import (scheme base) (srfi 69))

;; A pairing heap of (cost . place). The empty heap is #f.
(define-record-type heap (make-heap top children) heap? (top heap-top) (children heap-children))

(define (meld a b)
  (cond ((not a) b)
        ((not b) a)
        ((< (car (heap-top b)) (car (heap-top a))) (meld b a))
        (else (make-heap (heap-top a) (cons b (heap-children a))))))

(define (meld-all heaps)
  (cond ((null? heaps) #f)
        ((null? (cdr heaps)) (car heaps))
        (else (meld (meld (car heaps) (cadr heaps)) (meld-all (cddr heaps))))))

(define (move place step) (cons (+ (car place) (car step)) (+ (cdr place) (cdr step))))
(define straight '((1 . 0) (0 . 1) (-1 . 0) (0 . -1)))
(define around (append straight '((1 . 1) (1 . -1) (-1 . 1) (-1 . -1))))

(define (cheapest-route size)
  (define costs (make-hash-table eqv?))
  (define queue #f)
  (define (key place) (+ (* size (car place)) (cdr place)))
  (define (toll place) (+ 1 (modulo (* (+ (car place) 3) (+ (key place) 7)) 9)))
  (define (offer! place cost)
    (when (< cost (hash-table-ref/default costs (key place) (+ cost 1)))
      (hash-table-set! costs (key place) cost)
      (set! queue (meld queue (make-heap (cons cost place) '())))))
  (offer! '(0 . 0) 0)
  (do () ((not queue) (hash-table-ref costs (- (* size size) 1)))
    (let ((cost (car (heap-top queue))) (place (cdr (heap-top queue))))
      (set! queue (meld-all (heap-children queue)))
      (for-each (lambda (step)
                  (let ((next (move place step)))
                    (when (and (< -1 (car next) size) (< -1 (cdr next) size))
                      (offer! next (+ cost (toll next))))))
                straight))))

(define (next-generation board)
  (let ((neighbours (make-hash-table equal?)) (next (make-hash-table equal?)))
    (hash-table-walk board
                     (lambda (cell alive)
                       (for-each (lambda (step)
                                   (hash-table-update!/default neighbours (move cell step)
                                                               (lambda (n) (+ n 1)) 0))
                                 around)))
    (hash-table-walk neighbours
                     (lambda (cell n)
                       (when (or (= n 3) (and (= n 2) (hash-table-exists? board cell)))
                         (hash-table-set! next cell #t))))
    next))

(define (population cells generations)
  (do ((i 0 (+ i 1))
       (board (alist->hash-table (map (lambda (cell) (cons cell #t)) cells) equal?)
              (next-generation board)))
      ((= i generations) (hash-table-size board))))

(define (memoize f)
  (let ((known (make-hash-table equal?)))
    (lambda arguments
      (hash-table-ref known arguments
                      (lambda ()
                        (let ((value (apply f arguments)))
                          (hash-table-set! known arguments value)
                          value))))))

(define partitions
  (memoize (lambda (n largest)
             (cond ((zero? n) 1)
                   ((or (negative? n) (zero? largest)) 0)
                   (else (+ (partitions (- n largest) largest) (partitions n (- largest 1))))))))

(define (run)
  (list (cheapest-route 450)
        (population '((1 . 0) (2 . 0) (0 . 1) (1 . 1) (1 . 2)) 1103)
        (partitions 300 300)))

(let ((result (run)))
  (unless (equal? result '(913 116 9253082936723602)) (error "wrong result:" result)))
