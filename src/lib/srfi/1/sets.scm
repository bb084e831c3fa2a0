;; Lists as sets. `same?` always gets its first argument from the earlier list.

(define (flip f) (lambda (a b) (f b a)))

(define (subset? same? a b)
  (or (eq? a b) (every (lambda (item) (member item b same?)) a)))

(define (lset<= same? . sets)
  (chain? (lambda (a b) (subset? same? a b)) sets))

(define (lset= same? . sets)
  (chain? (lambda (a b) (and (subset? same? a b) (subset? (flip same?) b a))) sets))

(define (adjoin-all same? set items)
  (fold (lambda (item set) (if (member item set (flip same?)) set (cons item set))) set items))

(define (lset-adjoin same? set . items) (adjoin-all same? set items))

(define (lset-union same? . sets)
  (reduce (lambda (set union)
            (if (or (null? union) (eq? set union)) set (adjoin-all same? union set)))
          '() sets))

(define (lset-intersection same? set . others)
  (filter (lambda (item) (every (lambda (other) (member item other same?)) others)) set))

(define (in-none-of same? sets)
  (lambda (item) (not (any (lambda (set) (member item set same?)) sets))))

(define (lset-difference same? set . others) (filter (in-none-of same? others) set))

(define (lset-diff+intersection same? set . others) (partition (in-none-of same? others) set))

(define (lset-xor same? . sets)
  (reduce (lambda (b a) (append (lset-difference same? a b) (lset-difference (flip same?) b a)))
          '() sets))

(define lset-union! lset-union)
(define lset-intersection! lset-intersection)
(define lset-difference! lset-difference)
(define lset-diff+intersection! lset-diff+intersection)
(define lset-xor! lset-xor)
