;; Enough of R7RS and SRFI 69 on Chez Scheme 9.5 to time portable programs there. These definitions
;; share a body in which Chez's own names are visible, both plain and with the prefix chez:.
(define-syntax define-record-type
  (lambda (form)
    (syntax-case form ()
      ((_ name (make argument ...) predicate (field getter setter ...) ...)
       (with-syntax (((spec ...) (map (lambda (clause)
                                        (syntax-case clause ()
                                          ((f g) #'(immutable f g))
                                          ((f g s) #'(mutable f g s))))
                                      #'((field getter setter ...) ...)))
                     ((type) (generate-temporaries #'(name))))
         #'(chez:define-record-type (type make predicate)
             (nongenerative) (sealed #t) (fields spec ...)
             (protocol (lambda (new)
                         (let ((field #f) ...) (lambda (argument ...) (new field ...)))))))))))

(define (error message . irritants) (apply chez:error #f (format "~a" message) irritants))
(define error-object? message-condition?)
(define error-object-message condition-message)
(define (error-object-irritants e) (if (irritants-condition? e) (condition-irritants e) '()))

(define (square x) (* x x))
(define (exact-integer? x) (or (fixnum? x) (bignum? x)))
(define floor-remainder modulo)
(define truncate-quotient quotient)
(define truncate-remainder remainder)
(define (floor-quotient a b) (quotient (- a (modulo a b)) b))
(define arithmetic-shift ash)

(define (jiffies-per-second) 1000000)
(define (current-jiffy)
  (let ((now (current-time 'time-monotonic)))
    (+ (* 1000000 (time-second now)) (quotient (time-nanosecond now) 1000))))
(define (current-second) (/ (current-jiffy) 1e6))

(define read-line
  (case-lambda (() (get-line (current-input-port))) ((port) (get-line port))))
(define read-string
  (case-lambda ((k) (get-string-n (current-input-port) k)) ((k port) (get-string-n port k))))
(define write-string
  (case-lambda ((text) (put-string (current-output-port) text))
               ((text port) (put-string port text))))

(define assoc
  (case-lambda ((key entries) (chez:assoc key entries))
               ((key entries same?) (assp (lambda (other) (same? key other)) entries))))
(define member
  (case-lambda ((item items) (chez:member item items))
               ((item items same?) (memp (lambda (other) (same? item other)) items))))
(define (list-set! items k item) (set-car! (list-tail items k) item))

(define string-copy
  (case-lambda ((s) (chez:string-copy s))
               ((s start) (substring s start (string-length s)))
               ((s start end) (substring s start end))))
(define (string-map f . strings) (list->string (apply map f (map string->list strings))))

(define vector-copy!
  (case-lambda
    ((to at from) (vector-copy! to at from 0 (vector-length from)))
    ((to at from start) (vector-copy! to at from start (vector-length from)))
    ((to at from start end)
     (define (copy! i) (vector-set! to (+ at (- i start)) (vector-ref from i)))
     (if (<= at start)
         (do ((i start (+ i 1))) ((>= i end)) (copy! i))
         (do ((i (- end 1) (- i 1))) ((< i start)) (copy! i))))))
(define vector-copy
  (case-lambda ((v) (chez:vector-copy v))
               ((v start) (vector-copy v start (vector-length v)))
               ((v start end) (let ((copy (make-vector (- end start))))
                                (vector-copy! copy 0 v start end)
                                copy))))
(define (vector-append . vectors) (list->vector (apply append (map vector->list vectors))))

(define (make-hash-table . options)
  (let ((same? (if (null? options) equal? (car options))))
    (cond ((eq? same? eq?) (make-eq-hashtable))
          ((eq? same? eqv?) (make-eqv-hashtable))
          ((eq? same? equal?) (make-hashtable equal-hash equal?))
          ((eq? same? string=?) (make-hashtable string-hash string=?))
          (else (make-hashtable (cadr options) same?)))))
(define hash-table-ref/default hashtable-ref)
(define hash-table-set! hashtable-set!)
(define hash-table-delete! hashtable-delete!)
(define hash-table-exists? hashtable-contains?)
(define hash-table-update!/default hashtable-update!)
(define hash-table-size hashtable-size)
(define (hash-table-walk table visit)
  (let-values (((keys items) (hashtable-entries table)))
    (vector-for-each visit keys items)))
