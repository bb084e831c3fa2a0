(define-syntax twice (syntax-rules () ((_ e) (begin e e))))
(twice
  (string-length 'word))

;> in-a-macro-argument.scm:3:3: error: string-length: expected a string, got word
;>     3 |   (string-length 'word))
;>       |   ^
