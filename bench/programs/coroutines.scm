;; Continuations: threads that talk over channels, generators, and a backtracking search.
(import (scheme base))

(define-record-type queue
  (make-queue front back)
  queue?
  (front queue-front set-queue-front!)
  (back queue-back set-queue-back!))

(define (new-queue) (make-queue '() '()))
(define (queue-empty? q) (and (null? (queue-front q)) (null? (queue-back q))))
(define (enqueue! q item) (set-queue-back! q (cons item (queue-back q))))
(define (dequeue! q)
  (when (null? (queue-front q))
    (set-queue-front! q (reverse (queue-back q)))
    (set-queue-back! q '()))
  (let ((item (car (queue-front q))))
    (set-queue-front! q (cdr (queue-front q)))
    item))

;;; Threads. A channel is a pair of queues: of waiting senders, and of waiting receivers.

(define ready (new-queue))
(define (spawn thunk) (enqueue! ready thunk))
(define (switch) ((dequeue! ready)))
(define (make-channel) (cons (new-queue) (new-queue)))

(define (send channel value)
  (if (queue-empty? (cdr channel))
      (call/cc (lambda (k) (enqueue! (car channel) (cons k value)) (switch)))
      (let ((receiver (dequeue! (cdr channel))))
        (spawn (lambda () (receiver value))))))

(define (take-from channel)
  (if (queue-empty? (car channel))
      (call/cc (lambda (k) (enqueue! (cdr channel) k) (switch)))
      (let ((sender (dequeue! (car channel))))
        (spawn (lambda () ((car sender) #f)))
        (cdr sender))))

(define (nth-prime n)
  (let ((numbers (make-channel)))
    (spawn (lambda () (do ((i 2 (+ i 1))) (#f) (send numbers i))))
    (let loop ((in numbers) (n n))
      (let ((prime (take-from in)) (out (make-channel)))
        (spawn (lambda ()
                 (do () (#f)
                   (let ((candidate (take-from in)))
                     (unless (zero? (remainder candidate prime)) (send out candidate))))))
        (if (= n 1) prime (loop out (- n 1)))))))

;;; Generators

(define (make-generator produce)
  (define return #f)
  (define (yield value) (call/cc (lambda (k) (set! resume k) (return value))))
  (define (resume ignored) (produce yield) (return (eof-object)))
  (lambda () (call/cc (lambda (k) (set! return k) (resume #f)))))

(define (leaves tree)
  (make-generator (lambda (yield)
                    (let walk ((tree tree))
                      (if (list? tree) (for-each walk tree) (yield tree))))))

(define (make-tree from to parts)
  (if (= (- to from) 1)
      from
      (let ((middle (+ from (max 1 (quotient (- to from) parts)))))
        (list (make-tree from middle parts) (make-tree middle to parts)))))

(define (common-leaves a b)
  (let ((next-a (leaves a)) (next-b (leaves b)))
    (do ((count 0 (+ count 1)))
        ((let ((leaf (next-a))) (or (eof-object? leaf) (not (eqv? leaf (next-b))))) count))))

;;; Backtracking

(define choices '())
(define (fail)
  (let ((retry (car choices)))
    (set! choices (cdr choices))
    (retry #f)))

(define (choose low high)
  (cond ((> low high) (fail))
        ((call/cc (lambda (k) (set! choices (cons k choices)) #t)) low)
        (else (choose (+ low 1) high))))

(define (count-right-triangles limit)
  (let ((count 0))
    (when (= (choose 0 1) 0)
      (let* ((a (choose 1 limit)) (b (choose a limit)) (c (choose b limit)))
        (when (= (* c c) (+ (* a a) (* b b))) (set! count (+ count 1)))
        (fail)))
    count))

(define (run)
  (let* ((prime (nth-prime 1500))
         (common (common-leaves (make-tree 0 300000 2) (make-tree 0 300000 5)))
         (triangles (count-right-triangles 200)))
    (list prime common triangles)))

(let ((result (run)))
  (unless (equal? result '(12553 300000 127)) (error "wrong result:" result)))
