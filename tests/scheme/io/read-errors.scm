(import (scheme base) (scheme read) (check))

(define (parse text) (read (open-input-string text)))

(for-each
 (lambda (text)
   (check (guard (raised ((read-error? raised) text)) (list (parse text))) => text))
 '(")" "(" "(a]" "\"" "|" "'" "(')" "#;" "(#;)" "#|" "." "(. a)" "(a .)" "(a . b c)" "(a . . b)"
   "#(a . b)" "#" "#q" "#tr" "#xZ" "#!what" "#:" "#\\" "#\\spade" "#\\xD800" "#u8(256)" "#u8(a)"
   "#s8(128)" "#u9()" "\"\\q\"" "\"\\x41\"" "\"\\x110000;\"" "\"\\ a\"" "\"\\" "#0#" "#0=" "#0=#0#"
   "#0=#1=#0#" "#1x" "#99999999999999999999=a" "a\x1;"))

(check-error (parse "(a\n  (b") "this parenthesis is never closed (line 2, column 3 of the string)")

;; A label does not outlive its datum, and a port can be read on after an error.
(let ((port (open-input-string "#0=a #0# b")))
  (check (read port) => 'a)
  (check-error (read port) "not defined")
  (check (read port) => 'b))
