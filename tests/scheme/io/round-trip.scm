;; Whatever is written reads back as an equal datum with the same sharing, for data drawn at random
;; from the characters and names that need the most care.
(define seed 1)
(define (below n)
  (set! seed (modulo (+ (* seed 1103515245) 12345) 2147483648))
  (modulo (quotient seed 256) n))
(define (one-of choices) (vector-ref choices (below (vector-length choices))))
(define (some make)
  (do ((n (below 5) (- n 1)) (items '() (cons (make) items))) ((= n 0) items)))

(define awkward (string->vector "aAxei019+-./#:@|\\\"';,`()[] \t\n\r\x0;\xC;\x7F;\x85;\xA0;λ“\xFEFF;\xFFFD;𝄞"))
(define (random-char) (one-of awkward))
(define (random-string) (list->string (some random-char)))
(define (random-integer) (- (expt (below 1000) (below 9)) (below 1000)))

(define (random-atom)
  (case (below 10)
    ((0) (random-char))
    ((1) (random-string))
    ((2 3 4) (string->symbol (random-string)))
    ((5) (string->keyword (random-string)))
    ((6) (/ (random-integer) (+ 1 (below 3))))
    ((7) (* (random-integer) (expt 1.1 (- (below 4000) 2000))))
    ((8) (apply bytevector (some (lambda () (below 256)))))
    (else (one-of '#(#t #f () -0.0 +inf.0 1+2i #!default #!rest)))))

;; Pairs and vectors that point at each other at random, so that cycles and sharing are common.
(define (random-graph)
  (let ((nodes (make-vector (+ 1 (below 6)))))
    (define (random-part) (if (zero? (below 3)) (one-of nodes) (random-atom)))
    (do ((i 0 (+ i 1))) ((= i (vector-length nodes)))
      (vector-set! nodes i (if (zero? (below 3)) (make-vector (+ 1 (below 3))) (list #f))))
    (vector-for-each
     (lambda (node)
       (if (pair? node)
           (begin (set-car! node (random-part)) (set-cdr! node (random-part)))
           (do ((i 0 (+ i 1))) ((= i (vector-length node))) (vector-set! node i (random-part)))))
     nodes)
    (vector->list nodes)))

(define (text-of print datum) (call-with-output-string (lambda (port) (print datum port))))
(define (survives? print datum)
  (let* ((text (text-of print datum))
         (copy (read (open-input-string text))))
    (or (and (equal? copy datum) (string=? text (text-of print copy)))
        (begin (display text) (newline) #f))))

(define (count-survivors rounds make print)
  (do ((i 0 (+ i 1)) (count 0 (if (survives? print (make)) (+ count 1) count)))
      ((= i rounds) (display count) (newline))))

(count-survivors 2000 random-atom write-simple) ; expect: 2000
(count-survivors 200 random-graph write)        ; expect: 200
(count-survivors 200 random-graph write-shared) ; expect: 200
