;; Procedural macros: syntax-case as in R6RS, explicit renaming, and define-macro.
(define-library (kwik macros)
  (export syntax-case syntax with-syntax quasisyntax unsyntax unsyntax-splicing
          identifier? bound-identifier=? free-identifier=? syntax->datum datum->syntax
          generate-temporaries syntax-violation make-variable-transformer identifier-syntax
          er-macro-transformer define-macro defmacro gensym)
  (import (kwik special-forms) (kwik primitives))
  (begin
    (define-syntax with-syntax
      (syntax-rules ()
        ((_ ((pattern expression) ...) body0 body ...)
         (syntax-case (list expression ...) ()
           ((pattern ...) (let () body0 body ...))))))

    ;; Each unsyntax gives way to a fresh pattern variable, which with-syntax binds.
    (define-syntax quasisyntax
      (lambda (form)
        (define bindings '())
        (define (hole expression splices?)
          (with-syntax (((variable) (generate-temporaries '(hole))))
            (let ((pattern (if splices? #'(variable (... ...)) #'(variable))))
              (set! bindings (cons (list (if splices? pattern #'variable) expression) bindings))
              pattern)))
        (define (holes expressions splices? rest)
          (if (null? expressions)
              (walk rest 0)
              (let ((first (hole (car expressions) splices?)))
                (append first (holes (cdr expressions) splices? rest)))))
        (define (walk template level)
          (syntax-case template (quasisyntax unsyntax unsyntax-splicing)
            ((unsyntax e) (= level 0) (car (hole #'e #f)))
            (((unsyntax e ...) . rest) (= level 0) (holes #'(e ...) #f #'rest))
            (((unsyntax-splicing e ...) . rest) (= level 0) (holes #'(e ...) #t #'rest))
            ((quasisyntax e) (nested template (+ level 1)))
            ((unsyntax . e) (nested template (- level 1)))
            ((unsyntax-splicing . e) (nested template (- level 1)))
            ((first . rest) (let ((head (walk #'first level))) (cons head (walk #'rest level))))
            (#(item ...)
             (with-syntax (((item ...) (walk #'(item ...) level))) #'#(item ...)))
            (_ template)))
        (define (nested template level)
          (syntax-case template ()
            ((keyword . operands) (cons #'keyword (walk #'operands level)))))
        (syntax-case form ()
          ((_ template)
           (let ((filled (walk #'template 0)))
             (list #'with-syntax (reverse bindings) (list #'syntax filled)))))))

    (define-syntax identifier-syntax
      (syntax-rules (set!)
        ((_ template)
         (lambda (form)
           (syntax-case form ()
             ((_ . operands) #'(template . operands))
             (_ #'template))))
        ((_ (keyword template) ((set! variable value) assignment))
         (make-variable-transformer
          (lambda (form)
            (syntax-case form (set!)
              ((set! variable value) #'assignment)
              ((keyword . operands) #'(template . operands))
              (keyword #'template)))))))

    (define-syntax define-macro
      (syntax-rules ()
        ((_ (keyword . formals) body0 body ...)
         (define-macro keyword (named-lambda (keyword . formals) body0 body ...)))
        ((_ keyword procedure)
         (define-syntax keyword
           (let ((expand procedure))
             (er-macro-transformer (lambda (form rename compare) (apply expand (cdr form)))))))))

    (define-syntax defmacro
      (syntax-rules ()
        ((_ keyword formals body0 body ...) (define-macro (keyword . formals) body0 body ...))))))
