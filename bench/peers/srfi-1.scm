;; The usual procedures of SRFI 1, for peers that lack it. Most take only one list.
(define (iota count . options)
  (let ((start (if (pair? options) (car options) 0))
        (step (if (= (length options) 2) (cadr options) 1)))
    (do ((i (- count 1) (- i 1)) (items '() (cons (+ start (* i step)) items)))
        ((< i 0) items))))

(define (fold f state items)
  (if (null? items) state (fold f (f (car items) state) (cdr items))))
(define (reduce f initial items) (if (null? items) initial (fold f (car items) (cdr items))))

(define (filter keep? items)
  (cond ((null? items) '())
        ((keep? (car items)) (cons (car items) (filter keep? (cdr items))))
        (else (filter keep? (cdr items)))))
(define (remove drop? items) (filter (lambda (item) (not (drop? item))) items))
(define (filter-map f items) (filter values (map f items)))
(define (append-map f items) (apply append (map f items)))

(define (find wanted? items)
  (and (pair? items) (if (wanted? (car items)) (car items) (find wanted? (cdr items)))))

(define any
  (case-lambda
    ((f items) (and (pair? items) (or (f (car items)) (any f (cdr items)))))
    ((f a b) (and (pair? a) (pair? b) (or (f (car a) (car b)) (any f (cdr a) (cdr b)))))))

(define (every f items)
  (let loop ((items items) (result #t))
    (if (and result (pair? items)) (loop (cdr items) (f (car items))) result)))
