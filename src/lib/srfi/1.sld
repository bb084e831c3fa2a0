;; SRFI 1: lists. A linear-update procedure may leave its argument alone, and most here do: new
;; pairs cost less than the write barrier, and are safe under call/cc.
(define-library (srfi 1)
  (export
   ;; Constructors
   cons list xcons cons* make-list list-tabulate list-copy circular-list iota
   ;; Predicates
   pair? null? proper-list? circular-list? dotted-list? not-pair? null-list? list=
   ;; Selectors
   car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
   caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
   cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
   list-ref first second third fourth fifth sixth seventh eighth ninth tenth car+cdr
   take drop take-right drop-right take! drop-right! split-at split-at! last last-pair
   ;; Whole lists
   length length+ append append! concatenate concatenate! reverse reverse!
   append-reverse append-reverse! zip unzip1 unzip2 unzip3 unzip4 unzip5 count
   ;; Folds and maps
   fold fold-right pair-fold pair-fold-right reduce reduce-right unfold unfold-right
   map for-each append-map append-map! map! map-in-order pair-for-each filter-map
   ;; Filters and searches
   filter remove partition filter! remove! partition!
   member memq memv find find-tail any every list-index
   take-while drop-while take-while! span break span! break!
   delete delete! delete-duplicates delete-duplicates!
   ;; Association lists
   assoc assq assv alist-cons alist-copy alist-delete alist-delete!
   ;; Sets
   lset<= lset= lset-adjoin lset-union lset-union! lset-intersection lset-intersection!
   lset-difference lset-difference! lset-xor lset-xor!
   lset-diff+intersection lset-diff+intersection!
   ;; Side effects
   set-car! set-cdr!)
  (import (kwik core) (kwik primitives) (kwik lists) (kwik sequences))
  (include "1/structure.scm" "1/folds.scm" "1/searches.scm" "1/sets.scm"))
