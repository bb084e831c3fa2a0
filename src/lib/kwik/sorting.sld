;; The sorting procedures of other Schemes, which work on lists and vectors alike. Guile, MIT and
;; Racket put the ordering last and Chez puts it first, so these take it in either place.
(define-library (kwik sorting)
  (export sort sort! sorted? merge (rename merge merge!)
          (rename sort stable-sort) (rename sort! stable-sort!))
  (import (kwik core) (kwik primitives) (srfi 132))
  (begin
    (define (dispatch who on-list on-vector first second)
      (let ((less? (if (procedure? first) first second))
            (items (if (procedure? first) second first)))
        (cond ((not (procedure? less?)) (%wrong-type who "a procedure" less?))
              ((vector? items) (on-vector less? items))
              ((list? items) (on-list less? items))
              (else (%wrong-type who "a list or a vector" items)))))

    (define (sort items less?) (dispatch 'sort list-sort vector-sort items less?))

    (define (sort! items less?)
      (dispatch 'sort! list-sort! (lambda (less? v) (vector-sort! less? v) v) items less?))

    (define (sorted? items less?) (dispatch 'sorted? list-sorted? vector-sorted? items less?))

    (define (merge first second third)
      (if (procedure? first)
          (list-merge first second third)
          (list-merge third first second)))))
