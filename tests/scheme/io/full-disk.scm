(import (scheme base) (scheme file) (scheme write) (check))

(define (with-full-disk use)
  (let ((port (open-output-file "/dev/full")))
    (display "text" port)
    (use port)))

(check-error (with-full-disk flush-output-port) "No space left on device")
(check-error (with-full-disk close-port) "No space left on device")

;; Nothing but the end of the program is left to notice this one.
(with-full-disk values) ; expect-error: cannot write to "/dev/full": No space left on device
