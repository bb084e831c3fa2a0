(import (check) (repeat))

(define (make-generator walk)
  (define return #f)
  (define (resume ignored)
    (walk (lambda (value) (call/cc (lambda (k) (set! resume k) (return value)))))
    (set! resume (lambda (ignored) (return 'end)))
    (return 'end))
  (lambda () (call/cc (lambda (k) (set! return k) (resume #f)))))

(define (leaves tree)
  (make-generator
   (lambda (yield)
     (let walk ((tree tree))
       (cond ((pair? tree) (walk (car tree)) (walk (cdr tree)))
             ((not (null? tree)) (yield tree)))))))

(define (drain next)
  (let ((value (next)))
    (if (eq? value 'end) '() (cons value (drain next)))))

(define (same-fringe? a b)
  (let ((a (leaves a)) (b (leaves b)))
    (let loop ()
      (let* ((x (a)) (y (b)))
        (and (eqv? x y) (or (eq? x 'end) (loop)))))))

(check (repeatedly (drain (leaves '((1 (2)) () ((3) 4))))) => '(1 2 3 4))
(check (repeatedly (same-fringe? '(1 (2 3)) '((1 2) (3)))) => #t)
(check (repeatedly (same-fringe? '(1 (2 3)) '((1 2) (4)))) => #f)

;; One generator draws on another, and the loop of the first holds a float across each yield.
(define halves
  (make-generator (lambda (yield) (do ((x 0. (+ x .5))) ((= x 1500.)) (yield x)))))
(define doubles
  (make-generator
   (lambda (yield) (do ((x (halves) (halves))) ((eq? x 'end)) (yield (exact (* 2 x)))))))
(check (drain doubles) => (iota 3000))
(check (doubles) => 'end)
