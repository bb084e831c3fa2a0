;; Continuations, dynamic-wind, exception handlers and parameters.
;;
;; The VM keeps one value for all of these, the dynamic state: a list of extents, innermost first.
;; Each extent says which handlers are in force, and one made by dynamic-wind also has its thunks.
;; A continuation is the VM's frames together with the dynamic state at its capture.
(define-library (kwik control)
  (export call-with-current-continuation (rename call-with-current-continuation call/cc)
          dynamic-wind with-exception-handler raise-continuable exit
          make-parameter make-native-parameter call-with-parameters)
  (import (kwik core) (kwik primitives))
  (begin
    (define-record-type extent
      (make-extent depth handlers before after)
      extent?
      (depth extent-depth)
      (handlers extent-handlers)
      (before extent-before)
      (after extent-after))

    (define (depth-of state)
      (if (null? state) 0 (extent-depth (car state))))

    (define (handlers-of state)
      (if (null? state) '() (extent-handlers (car state))))

    (define (extend state handlers before after)
      (cons (make-extent (+ (depth-of state) 1) handlers before after) state))

    ;; Leaves and enters extents, running their thunks, until `target` is the dynamic state.
    (define (wind-to! target)
      (let ((here (%dynamic-state)))
        (cond ((eq? here target))
              ((>= (depth-of here) (depth-of target))
               (%set-dynamic-state! (cdr here))
               (let ((after (extent-after (car here))))
                 (if after (after)))
               (wind-to! target))
              (else
               (wind-to! (cdr target))
               (let ((before (extent-before (car target))))
                 (if before (before)))
               (%set-dynamic-state! target)))))

    (define (call-with-current-continuation receiver)
      (%capture
       (lambda (frames)
         (let ((state (%dynamic-state)))
           (define-syntax resume
             (syntax-rules ()
               ((_ result)
                (begin (if (not (eq? state (%dynamic-state))) (wind-to! state))
                       (%resume frames result)))))
           (define continuation
             (case-lambda
               ((result) (resume result))
               (results (resume (apply values results)))))
           (receiver continuation)))))

    (define (expect-procedure who value)
      (if (not (procedure? value)) (error who "expected a procedure, got" value)))

    (define (call-within outer inner thunk)
      (%set-dynamic-state! inner)
      (let ((result (thunk)))
        (%set-dynamic-state! outer)
        result))

    (define (dynamic-wind before thunk after)
      (expect-procedure 'dynamic-wind before)
      (expect-procedure 'dynamic-wind thunk)
      (expect-procedure 'dynamic-wind after)
      (before)
      (let* ((state (%dynamic-state))
             (result (call-within state (extend state (handlers-of state) before after) thunk)))
        (after)
        result))

    (define (with-exception-handler handler thunk)
      (expect-procedure 'with-exception-handler handler)
      (expect-procedure 'with-exception-handler thunk)
      (let ((state (%dynamic-state)))
        (call-within state (extend state (cons handler (handlers-of state)) #f #f) thunk)))

    ;; Calls (use handler) with the handlers outside the current one in force.
    (define (with-current-handler payload use)
      (let* ((state (%dynamic-state))
             (handlers (handlers-of state)))
        (if (null? handlers)
            (%uncaught payload)
            (call-within state
                         (extend state (cdr handlers) #f #f)
                         (lambda () (use (car handlers)))))))

    (define (raise-continuable payload)
      (with-current-handler payload (lambda (handler) (handler payload))))

    ;; The VM calls the first for `raise` and for every error, and the second after a run has failed.
    (%set-control-procedures!
     (lambda (payload)
       (with-current-handler
        payload
        (lambda (handler)
          (handler payload)
          (error "exception handler returned from a non-continuable raise of" payload))))
     (lambda (state)
       (%set-dynamic-state! state)
       (wind-to! '())))

    (define (exit . status)
      (wind-to! '())
      (apply emergency-exit status))

    ;; A parameter holds its current value itself, and parameterize swaps it on the way in and out.
    ;; Given `unlock`, a parameter hands over its setter and its converter.
    (define unlock (list 'unlock))

    (define (make-native-parameter get set convert)
      (define parameter
        (case-lambda
          (() (get))
          ((value) (if (eq? value unlock) (cons set convert) (set (convert value))))))
      parameter)

    (define (make-parameter initial #!optional (convert values))
      (let ((value (convert initial)))
        (make-native-parameter (lambda () value) (lambda (new) (set! value new)) convert)))

    (define any-parameter (make-native-parameter #f #f #f))

    ;; A list of thunks, each of which exchanges a parameter's value with the one that it holds.
    (define (make-swaps parameters settings)
      (if (null? parameters)
          '()
          (let ((parameter (car parameters)))
            (if (not (%same-code? parameter any-parameter))
                (error 'parameterize "expected a parameter, got" parameter))
            (let* ((controls (parameter unlock))
                   (held ((cdr controls) (car settings))))
              (cons (lambda ()
                      (let ((current (parameter)))
                        ((car controls) held)
                        (set! held current)))
                    (make-swaps (cdr parameters) (cdr settings)))))))

    (define (run-all thunks)
      (when (pair? thunks)
        ((car thunks))
        (run-all (cdr thunks))))

    (define (call-with-parameters parameters settings thunk)
      (let ((swaps (make-swaps parameters settings)))
        (dynamic-wind (lambda () (run-all swaps))
                      thunk
                      (lambda () (run-all (reverse swaps))))))))
