;; Closures: compiles a small imperative language into a tree of closures, and runs programs in it.
(import (scheme base) (scheme cxr))

(define primitives
  `((+ . ,+) (- . ,-) (* . ,*) (< . ,<) (= . ,=) (quotient . ,quotient) (remainder . ,remainder)
    (cons . ,cons) (car . ,car) (cdr . ,cdr) (null? . ,null?)))

;; A scope is a list of lists of names. An environment is a list of vectors of the same shape.
(define (locate name scope)
  (let outer ((scope scope) (depth 0))
    (when (null? scope) (error "unbound variable" name))
    (let inner ((names (car scope)) (index 0))
      (cond ((null? names) (outer (cdr scope) (+ depth 1)))
            ((eq? (car names) name) (values depth index))
            (else (inner (cdr names) (+ index 1)))))))

(define (translate-variable name scope)
  (let-values (((depth index) (locate name scope)))
    (case depth
      ((0) (lambda (env) (vector-ref (car env) index)))
      ((1) (lambda (env) (vector-ref (cadr env) index)))
      (else (lambda (env) (vector-ref (list-ref env depth) index))))))

(define (translate-sequence forms scope)
  (let ((first (translate (car forms) scope)))
    (if (null? (cdr forms))
        first
        (let ((rest (translate-sequence (cdr forms) scope)))
          (lambda (env) (first env) (rest env))))))

(define (translate-call form scope)
  (let ((operands (map (lambda (operand) (translate operand scope)) (cdr form)))
        (primitive (assq (car form) primitives)))
    (cond ((not primitive)
           (let ((callee (translate (car form) scope)))
             (lambda (env)
               ((callee env) (list->vector (map (lambda (operand) (operand env)) operands))))))
          ((null? (cdr operands))
           (let ((operate (cdr primitive)) (a (car operands)))
             (lambda (env) (operate (a env)))))
          (else
           (let ((operate (cdr primitive)) (a (car operands)) (b (cadr operands)))
             (lambda (env) (operate (a env) (b env))))))))

(define (translate form scope)
  (define (part n) (translate (list-ref form n) scope))
  (cond ((symbol? form) (translate-variable form scope))
        ((not (pair? form)) (lambda (env) form))
        (else
         (case (car form)
           ((if) (let ((test (part 1)) (yes (part 2)) (no (part 3)))
                   (lambda (env) (if (test env) (yes env) (no env)))))
           ((while) (let ((test (part 1)) (body (translate-sequence (cddr form) scope)))
                      (lambda (env) (do () ((not (test env))) (body env)))))
           ((set) (let-values (((depth index) (locate (cadr form) scope)))
                    (let ((value (part 2)))
                      (lambda (env) (vector-set! (list-ref env depth) index (value env))))))
           ((fn) (let ((body (translate-sequence (cddr form) (cons (cadr form) scope))))
                   (lambda (env) (lambda (frame) (body (cons frame env))))))
           ((var) (translate `((fn ,@(cdr form)) ,@(map (lambda (name) 0) (cadr form))) scope))
           (else (translate-call form scope))))))

(define programs
  '((var (fib)
      (set fib (fn (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))
      (fib 30))
    (var (start n steps)
      (while (< start 25000)
        (set start (+ start 1))
        (set n start)
        (while (< 1 n)
          (set n (if (= (remainder n 2) 0) (quotient n 2) (+ (* 3 n) 1)))
          (set steps (+ steps 1))))
      steps)
    (var (range fold scaler i total)
      (set range (fn (from to) (if (< from to) (cons from (range (+ from 1) to)) ())))
      (set fold (fn (f seed items)
                  (if (null? items) seed (fold f (f seed (car items)) (cdr items)))))
      (set scaler (fn (k) (fn (sum x) (+ sum (* k x)))))
      (while (< i 2000)
        (set total (fold (scaler i) total (range 0 400)))
        (set i (+ i 1)))
      total)))

(define (run) (map (lambda (program) ((translate program '()) '())) programs))

(let ((result (run)))
  (unless (equal? result '(832040 2344161 159520200000)) (error "wrong result:" result)))
