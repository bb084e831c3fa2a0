;; What a macro passes through keeps its place.
(define-macro (plainly . forms) `(begin ,@forms))
(define-syntax hygienically (syntax-rules () ((_ form) (list form))))
(plainly
 (hygienically
  (guard (e ((string? e) e))
    (car 5))))
; expect-error: position-through-macros.scm:7:5:
