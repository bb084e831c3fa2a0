(define (f x)
  (g x)

(display "never run")
; expect-error: unclosed.scm:1:1
; expect-error: this parenthesis is never closed
