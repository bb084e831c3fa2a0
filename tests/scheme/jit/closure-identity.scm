;; A closure is one object, however often a continuation returns to the frame that made it.
(import (check))

(define again #f)
(define (pause) (call/cc (lambda (k) (set! again k) #f)))
;; Until `pause` gives true, compiled code has no use for the closure.
(define (closure-if-asked x)
  (let ((closure (lambda () x)))
    (and (pause) closure)))

(define (same-both-times?)
  (let ((found '()))
    (do ((i 0 (+ i 1))) ((= i 100)) (closure-if-asked i))
    (let ((closure (apply closure-if-asked (iota 1))))
      (when closure (set! found (cons closure found)))
      (if (< (length found) 2) (again #t) (eq? (car found) (cadr found))))))
(check (same-both-times?) => #t)
