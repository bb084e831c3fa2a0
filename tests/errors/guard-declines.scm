(define (parse text) (string->symbol text))
(define (careful text)
  (guard (e ((file-error? e) 'missing))
    (list (parse text))))
(guard (e ((string? e) e))
  (list (careful 42)))

;> guard-declines.scm:1:22: error: string->symbol: expected a string, got 42
;>     1 | (define (parse text) (string->symbol text))
;>       |                      ^
;> backtrace, innermost first:
;>   parse      guard-declines.scm:1:22
;>   lambda     guard-declines.scm:4:11
;>   lambda     guard-declines.scm:6:9
;>   top level  guard-declines.scm:5:1
