(import (scheme base) (scheme read) (scheme write) (srfi 4) (check))

(define (check-type is? of make size ref put! ->list list-> least greatest)
  (let ((v (make 3 least)))
    (put! v 1 greatest)
    (check (list (size v) (ref v 1) (->list v) (->list v 1 2))
           => (list 3 greatest (list least greatest least) (list greatest)))
    (check v => (of least greatest least))
    (check (list-> (->list v)) => v)
    (check (map is? (list v (of) (vector) "")) => '(#t #t #f #f))
    (check-error (ref v 3) "out of range")
    (check-error (put! v -1 least))
    (check-error (put! v 0 'a))
    (check-error (list-> (cons least least)))
    (when (exact? least)
      (for-each (lambda (bad) (check-error (put! v 0 bad)))
                (list (- least 1) (+ greatest 1) 1.0)))))

(check-type u8vector? u8vector make-u8vector u8vector-length u8vector-ref u8vector-set!
            u8vector->list list->u8vector 0 255)
(check-type s8vector? s8vector make-s8vector s8vector-length s8vector-ref s8vector-set!
            s8vector->list list->s8vector #x-80 #x7f)
(check-type u16vector? u16vector make-u16vector u16vector-length u16vector-ref u16vector-set!
            u16vector->list list->u16vector 0 #xffff)
(check-type s16vector? s16vector make-s16vector s16vector-length s16vector-ref s16vector-set!
            s16vector->list list->s16vector #x-8000 #x7fff)
(check-type u32vector? u32vector make-u32vector u32vector-length u32vector-ref u32vector-set!
            u32vector->list list->u32vector 0 #xffffffff)
(check-type s32vector? s32vector make-s32vector s32vector-length s32vector-ref s32vector-set!
            s32vector->list list->s32vector #x-80000000 #x7fffffff)
(check-type u64vector? u64vector make-u64vector u64vector-length u64vector-ref u64vector-set!
            u64vector->list list->u64vector 0 #xffffffffffffffff)
(check-type s64vector? s64vector make-s64vector s64vector-length s64vector-ref s64vector-set!
            s64vector->list list->s64vector #x-8000000000000000 #x7fffffffffffffff)
(check-type f32vector? f32vector make-f32vector f32vector-length f32vector-ref f32vector-set!
            f32vector->list list->f32vector -0.0 +inf.0)
(check-type f64vector? f64vector make-f64vector f64vector-length f64vector-ref f64vector-set!
            f64vector->list list->f64vector -1e300 0.1)

(check (u8vector 1 2) => (bytevector 1 2))
(check (equal? (s16vector 1) (u16vector 1)) => #f)
(check (f32vector->list (f32vector 0.1 1/2 1e300)) => '(0.10000000149011612 0.5 +inf.0))
(check (make-f64vector 2) => (f64vector 0.0 0.0))
(check-error (f64vector-ref (f32vector 1.0) 0) "expected an f64vector")
(check-error (make-f64vector (expt 2 40)))

(define (parse text) (read (open-input-string text)))
(define (written datum)
  (let ((port (open-output-string)))
    (write datum port)
    (get-output-string port)))

(check '#f64(1.5 -2.0) => (f64vector 1.5 -2.0))
(check (s8vector-ref #s8(1 -2) 1) => -2)
(for-each (lambda (text) (check (written (parse text)) => text))
          '("#s8()" "#u64(0 18446744073709551615)" "#f32(0.5 +inf.0)" "(#f #u8(1) #s32(-1))"))
(for-each (lambda (text) (check (guard (e (#t (read-error? e))) (parse text)) => #t))
          '("#s8(128)" "#f64(a)" "#u16(1 . 2)" "#f64(1.0" "#f16(1.0)"))
