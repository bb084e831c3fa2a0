;; A file sees the names of its dialect's library wherever they are otherwise unbound. These are
;; common to all.
(define-library (kwik dialects default)
  (export import define-library use-modules lambda* define* case-lambda* named-lambda)
  (import (kwik special-forms))
  (begin
    (define-syntax use-modules
      (syntax-rules ()
        ((_ module ...) (begin (use-module module) ...))))

    ;; Turns Guile's options into an import set, one at a time.
    (define-syntax use-module
      (syntax-rules ()
        ((_ ((part ...) #:select selection option ...))
         (select selection () (part ...) option ...))
        ((_ ((part ...) #:prefix start option ...))
         (use-module ((prefix (part ...) start) option ...)))
        ((_ ((part ...) #:hide (name ...) option ...))
         (use-module ((except (part ...) name ...) option ...)))
        ((_ ((part ...))) (import (part ...)))
        ((_ name) (import name))))

    (define-syntax select
      (syntax-rules ()
        ((_ () ((old new) ...) set option ...)
         (use-module ((rename (only set old ...) (old new) ...) option ...)))
        ((_ ((old . new) more ...) (done ...) . rest) (select (more ...) (done ... (old new)) . rest))
        ((_ (name more ...) (done ...) . rest) (select (more ...) (done ... (name name)) . rest))))))
