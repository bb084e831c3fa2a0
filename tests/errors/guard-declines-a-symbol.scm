(define (give-up) (raise 'no-luck))
(guard (e ((guard (inner (#t #f)) (raise 'other)) 'never))
  (list (give-up)))

;> guard-declines-a-symbol.scm:1:19: error: uncaught exception: no-luck
;>     1 | (define (give-up) (raise 'no-luck))
;>       |                   ^
;> backtrace, innermost first:
;>   give-up    guard-declines-a-symbol.scm:1:19
;>   lambda     guard-declines-a-symbol.scm:3:9
;>   top level  guard-declines-a-symbol.scm:2:1
