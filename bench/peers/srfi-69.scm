;; The rest of SRFI 69's usual procedures, from those that a peer builds on its native tables.
(define no-entry (list 'no-entry))

(define hash-table-ref
  (case-lambda
    ((table key) (hash-table-ref table key (lambda () (error "no entry for" key))))
    ((table key otherwise)
     (let ((value (hash-table-ref/default table key no-entry)))
       (if (eq? value no-entry) (otherwise) value)))))

(define hash-table-update!
  (case-lambda
    ((table key change) (hash-table-set! table key (change (hash-table-ref table key))))
    ((table key change otherwise)
     (hash-table-update!/default
      table key (lambda (value) (change (if (eq? value no-entry) (otherwise) value))) no-entry))))

(define (hash-table-fold table f state)
  (hash-table-walk table (lambda (key value) (set! state (f key value state))))
  state)

(define (hash-table->alist table)
  (hash-table-fold table (lambda (key value rest) (cons (cons key value) rest)) '()))
(define (hash-table-keys table) (map car (hash-table->alist table)))
(define (hash-table-values table) (map cdr (hash-table->alist table)))

(define (alist->hash-table entries . options)
  (let ((table (apply make-hash-table options)))
    (for-each (lambda (entry) (hash-table-set! table (car entry) (cdr entry))) (reverse entries))
    table))
