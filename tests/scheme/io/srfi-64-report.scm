(import (scheme base) (srfi 64))

(test-begin "suite")                      ; expect: %%%% Starting test suite
(test-assert (= 1 1))
(test-eq 'a 'a)
(test-eqv "named" 2 (+ 1 1))
(test-approximate 1.0 1.05 0.1)
(test-error (car 0))
(test-error "typed" string? (raise "text"))
(test-equal 3 (test-read-eval-string "(+ 1 2)"))
(test-equal "wrong" '(1) (list 2))        ; expect: FAIL wrong
                                          ; expect:   expected: (1)
                                          ; expect:   actual:   (2)
(test-assert (error "broken" 1))          ; expect: FAIL (error "broken" 1)
                                          ; expect:   raised:   broken 1
(test-expect-fail 2)
(test-assert #f)
(test-assert "lucky" #t)                  ; expect: XPASS lucky
                                          ; expect:   actual:   #t
(test-skip "slow")
(test-assert "slow" (error "not skipped"))
(test-end "suite")
; expect: # of expected passes      7
; expect: # of expected failures    1
; expect: # of unexpected successes 1
; expect: # of unexpected failures  2
; expect: # of skipped tests        1
