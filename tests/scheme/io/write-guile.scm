; flags: --dialect=guile
(write (list #:k 'k: (symbol? (read (open-input-string "k:"))) "\x01")) (newline) ; expect: (#:k k: #t "\x01")
(format #t "~a ~f~%" 1 2 'ignored) ; expect: 1 2.0
(write-line "text")                ; expect: text
