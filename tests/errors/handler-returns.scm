(with-exception-handler (lambda (e) 'ignored)
                        (lambda () (+ 1 (raise 'oops))))

;> handler-returns.scm:2:41: error: exception handler returned from a non-continuable raise of oops
;>     2 |                         (lambda () (+ 1 (raise 'oops))))
;>       |                                         ^
;> backtrace, innermost first:
;>   lambda     handler-returns.scm:2:41
;>   top level  handler-returns.scm:1:1
