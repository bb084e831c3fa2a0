;; Every other use of (check) is silent, so this one shows that it can fail.
(import (scheme base) (check))

(check (+ 1 1) => 3)              ; expect: FAILED: (+ 1 1)
                                  ; expect:   gave 2
                                  ; expect:   expected 3
(check (error "a") => 1)          ; expect: FAILED: (error "a")
                                  ; expect:   raised "a"
                                  ; expect:   expected 1
(check-error 1)                   ; expect: FAILED: 1
                                  ; expect:   gave 1
                                  ; expect:   expected (error "")
(check-error (error "ab") "bc")   ; expect: FAILED: (error "ab")
                                  ; expect:   raised "ab"
                                  ; expect:   expected (error "bc")
