;; Closures: a calculator built from parser combinators, which return two values.
(import (scheme base) (scheme char))

;; A parser takes a text and an index. It returns a value and the next index, or #f if it fails.
(define (succeed value) (lambda (text at) (values value at)))

(define (satisfying ok?)
  (lambda (text at)
    (if (and (< at (string-length text)) (ok? (string-ref text at)))
        (values (string-ref text at) (+ at 1))
        (values #f #f))))

(define (bind parser continue)
  (lambda (text at)
    (let-values (((value next) (parser text at)))
      (if next ((continue value) text next) (values #f #f)))))

(define (either . parsers)
  (lambda (text at)
    (let try ((parsers parsers))
      (if (null? parsers)
          (values #f #f)
          (let-values (((value next) ((car parsers) text at)))
            (if next (values value next) (try (cdr parsers))))))))

(define (sequence combine . parsers)
  (lambda (text at)
    (let loop ((parsers parsers) (at at) (results '()))
      (if (null? parsers)
          (values (apply combine (reverse results)) at)
          (let-values (((value next) ((car parsers) text at)))
            (if next (loop (cdr parsers) next (cons value results)) (values #f #f)))))))

(define (many parser)
  (either (bind parser (lambda (first) (sequence (lambda (rest) (cons first rest)) (many parser))))
          (succeed '())))

(define (some parser) (sequence cons parser (many parser)))

(define spaces (many (satisfying char-whitespace?)))
(define (token parser) (sequence (lambda (value skipped) value) parser spaces))
(define (mark char) (token (satisfying (lambda (other) (char=? char other)))))
(define (operator char procedure) (sequence (lambda (char) procedure) (mark char)))

(define (chain operand operators)
  (define (more left)
    (either (bind (sequence (lambda (operate right) (operate left right)) operators operand) more)
            (succeed left)))
  (bind operand more))

(define (word ok? convert)
  (token (sequence (lambda (chars) (convert (list->string chars))) (some (satisfying ok?)))))

(define constants '(("width" . 640) ("height" . 480) ("depth" . 24)))
(define (modular operate) (lambda (a b) (modulo (operate a b) 1000003)))

(define factor
  (either (word char-numeric? string->number)
          (word char-alphabetic? (lambda (name) (cdr (assoc name constants))))
          (sequence (lambda (open value close) value)
                    (mark #\() (lambda (text at) (expression text at)) (mark #\)))))
(define term (chain factor (operator #\* (modular *))))
(define expression (chain term (either (operator #\+ (modular +)) (operator #\- (modular -)))))

(define (sample depth n)
  (cond ((> depth 0)
         (string-append "(" (sample (- depth 1) (+ (* n 3) 1))
                        (vector-ref '#(" + " "*" " - " " * ") (modulo (+ n depth) 4))
                        (sample (- depth 1) (+ (* n 2) 5)) ")"))
        ((zero? (modulo n 5)) (car (list-ref constants (modulo n 3))))
        (else (number->string n))))

(define (run)
  (let ((texts (map (lambda (n) (sample 8 n)) '(1 2 3 4 5 6 7 8))) (total 0))
    (do ((i 0 (+ i 1))) ((= i 200) total)
      (for-each (lambda (text)
                  (let-values (((value end) (expression text 0)))
                    (unless (eqv? end (string-length text)) (error "syntax error at" end))
                    (set! total (+ total value))))
                texts))))

(let ((result (run)))
  (unless (equal? result 776143600) (error "wrong result:" result)))
