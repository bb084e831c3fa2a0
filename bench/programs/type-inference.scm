;; Symbolic: Hindley-Milner type inference, with unification by mutation and errors by `raise`.
(import (scheme base) (scheme cxr))

(define-record-type unknown
  (make-unknown link level)
  unknown?
  (link unknown-link set-unknown-link!)
  (level unknown-level set-unknown-level!))

(define-record-type constructed
  (make-constructed name arguments)
  constructed?
  (name constructed-name)
  (arguments constructed-arguments))

(define-record-type type-error (make-type-error reason) type-error? (reason type-error-reason))

(define generic 1000000)
(define (fresh level) (make-unknown #f level))
(define (construct name . arguments) (make-constructed name arguments))
(define (function from to) (construct '-> from to))
(define int (construct 'int))
(define bool (construct 'bool))

(define (resolve type)
  (if (and (unknown? type) (unknown-link type))
      (let ((end (resolve (unknown-link type))))
        (set-unknown-link! type end)
        end)
      type))

(define (for-each-unknown visit type)
  (let ((type (resolve type)))
    (if (unknown? type)
        (visit type)
        (for-each (lambda (part) (for-each-unknown visit part)) (constructed-arguments type)))))

(define (bind! variable type)
  (for-each-unknown
   (lambda (other)
     (when (eq? other variable) (raise (make-type-error 'circular)))
     (set-unknown-level! other (min (unknown-level other) (unknown-level variable))))
   type)
  (set-unknown-link! variable type))

(define (unify! a b)
  (let ((a (resolve a)) (b (resolve b)))
    (cond ((eq? a b))
          ((unknown? a) (bind! a b))
          ((unknown? b) (bind! b a))
          ((eq? (constructed-name a) (constructed-name b))
           (for-each unify! (constructed-arguments a) (constructed-arguments b)))
          (else (raise (make-type-error 'mismatch))))))

(define (generalize! type level)
  (for-each-unknown (lambda (v) (if (> (unknown-level v) level) (set-unknown-level! v generic)))
                    type)
  type)

(define (instantiate type level)
  (define copies '())
  (let copy ((type type))
    (let ((type (resolve type)))
      (cond ((constructed? type)
             (make-constructed (constructed-name type) (map copy (constructed-arguments type))))
            ((< (unknown-level type) generic) type)
            ((assq type copies) => cdr)
            (else (set! copies (cons (cons type (fresh level)) copies))
                  (cdar copies))))))

(define (infer term env level)
  (cond ((number? term) int)
        ((boolean? term) bool)
        ((symbol? term)
         (instantiate (cdr (or (assq term env) (raise (make-type-error 'unbound)))) level))
        ((eq? (car term) 'fn)
         (let ((parameter (fresh level)))
           (function parameter (infer (caddr term) (cons (cons (cadr term) parameter) env) level))))
        ((eq? (car term) 'let)
         (let* ((self (fresh (+ level 1)))
                (inner (cons (cons (cadr term) self) env)))
           (unify! self (infer (caddr term) inner (+ level 1)))
           (generalize! self level)
           (infer (cadddr term) inner level)))
        (else (let apply-to ((callee (infer (car term) env level)) (operands (cdr term)))
                (if (null? operands)
                    callee
                    (let ((result (fresh level)))
                      (unify! callee (function (infer (car operands) env level) result))
                      (apply-to result (cdr operands))))))))

(define built-ins
  (let* ((a (fresh generic)) (b (fresh generic)) (items (construct 'list a)))
    `((if . ,(function bool (function a (function a a))))
      (+ . ,(function int (function int int)))
      (pair . ,(function a (function b (construct 'pair a b))))
      (nil . ,items)
      (cons . ,(function a (function items items)))
      (null? . ,(function items bool))
      (head . ,(function items a))
      (tail . ,(function items items)))))

(define (with-library term)
  `(let fold (fn f (fn z (fn l (if (null? l) z (f (head l) (fold f z (tail l)))))))
     (let compose (fn f (fn g (fn x (f (g x)))))
       (let map (fn f (fold (compose cons f) nil))
         (let append (fn a (fn b (fold cons b a)))
           (let zip (fn a (fn b (if (null? a) nil
                                    (cons (pair (head a) (head b)) (zip (tail a) (tail b))))))
             ,term))))))

(define terms
  (map with-library
       '((compose (fold + 0) (map (fold (fn x (+ 1)) 0)))
         (fn l (zip (map null? l) (fold append nil l)))
         (let twice (fn x (pair x x)) (compose twice (compose twice twice) 1))
         (map (+ 1) (cons #t nil))
         (fn x (x x))
         (map missing nil))))

(define (type->datum type)
  (let ((type (resolve type)))
    (cond ((unknown? type) '_)
          ((null? (constructed-arguments type)) (constructed-name type))
          (else (cons (constructed-name type) (map type->datum (constructed-arguments type)))))))

(define (type-of term)
  (guard (problem ((type-error? problem) (type-error-reason problem)))
    (type->datum (infer term built-ins 0))))

(define (run)
  (do ((i 0 (+ i 1)) (types '() (map type-of terms)))
      ((= i 6000) types)))

(let ((result (run)))
  (unless (equal? result
                  '((-> (list (list _)) int)
                    (-> (list (list _)) (list (pair bool _)))
                    (pair (pair (pair int int) (pair int int)) (pair (pair int int) (pair int int)))
                    mismatch circular unbound))
    (error "wrong result:" result)))
