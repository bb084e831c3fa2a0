(import (scheme base) (scheme time) (check))

(check (and (inexact? (current-second)) (> (current-second) 1e9)) => #t)
(check (and (exact-integer? (jiffies-per-second)) (>= (jiffies-per-second) 1000)) => #t)
(let ((start (current-jiffy)))
  (check (and (exact-integer? start) (<= start (current-jiffy))) => #t))
