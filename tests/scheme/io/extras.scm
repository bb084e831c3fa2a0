(println "a" 1 '(#\b #(2 ()) "c"))                      ; expect: a1b2c
(display (call-with-output-string (lambda (port) (println port: port "to " 'port)))) ; expect: to port
(write-line "a")                                        ; expect: "a"
(write-line (object->string '(1 #\a)))                  ; expect: "(1 #\\a)"
(write-line (call-with-input-string "1 (2)" read-all))  ; expect: (1 (2))
(write-line (getenv "KWIK_NO_SUCH_VARIABLE" 'unset))    ; expect: unset
(let ((start (runtime)))
  (simple-format #t "~a~%" (<= start (real-time))))     ; expect: #t
(force-output)
