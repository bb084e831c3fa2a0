(define-syntax swap! (syntax-rules () ((_ a b) (let ((t a)) (set! a b) (set! b t)))))
(swap! x)

;> macro-does-not-match.scm:2:1: error: no rule of swap! matches: (swap! x)
;>     2 | (swap! x)
;>       | ^
