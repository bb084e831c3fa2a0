;; Runs each file on the command line as a program of its own.
(for-each (lambda (file)
            (let ((fresh (environment '(kwik))))
              (eval `(define (interaction-environment) ',fresh) fresh)
              (load file fresh)
              (display "end of program\n")))
          (cdr (command-line)))
