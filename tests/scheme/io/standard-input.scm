; stdin: (a . b) c
; stdin: λ
(write (read)) (newline)                    ; expect: (a . b)
(write (read-line)) (newline)               ; expect: " c"
(write (peek-u8)) (newline)                 ; expect: 206
(write (read-char)) (newline)               ; expect: #\λ
(write (eof-object? (read))) (newline)      ; expect: #t
