(import (scheme base) (scheme inexact) (srfi 27) (srfi 144) (check))

(define (reread text)
  (let ((z (string->number text)))
    (and z (number->string z))))

(for-each (lambda (text) (check (reread text) => text))
          '("0" "-1152921504606846976" "1152921504606846976" "-9223372036854775809" "-3/4"
            "0.0" "-0.0" "0.1" "100.0" "123.456" "0.0000001" "1.0e-8" "100000000000000000000.0"
            "1.0e+21" "1.0e+23" "1.7976931348623157e+308" "5.0e-324" "2.2250738585072014e-308"
            "+inf.0" "-inf.0" "+nan.0"
            "+i" "-i" "1-i" "1/2+3/4i" "0.0+1.0i" "1.0-0.0i" "+inf.0-inf.0i" "1.0+nan.0i"))

(for-each (lambda (row) (check (reread (car row)) => (cadr row)))
          '(("+1" "1") ("-0" "0") ("1." "1.0") ("-.5" "-0.5") ("1E2" "100.0") ("1.5d2" "150.0")
            ("10/4" "5/2") ("#i1/4" "0.25") ("#i-0" "-0.0") ("#e1.25" "5/4") ("#e1e-2" "1/100")
            ("#xFf" "255") ("#x1e2" "482") ("#b-101" "-5") ("#i#o17" "15.0") ("#x#e1.8" "3/2")
            ("+InF.0" "+inf.0") ("1+0i" "1") ("+2.0i" "0.0+2.0i") ("1e2+1e-1i" "100.0+0.1i")
            ("#i+i" "0.0+1.0i") ("+inf.0i" "0.0+inf.0i") ("2@0" "2") ("2@0.0" "2.0+0.0i")
            ("9007199254740993.0" "9007199254740992.0")
            ("9007199254740993.00000000000000000001" "9007199254740994.0")
            ("2.4703282292062327e-324" "0.0") ("2.4703282292062328e-324" "5.0e-324")
            ("1e309" "+inf.0") ("-1e-400" "-0.0") ("0.001e99999999999999999999" "+inf.0")
            ("1000e-99999999999999999999" "0.0") ("#e0e99999999999999999999" "0")))

(for-each (lambda (text) (check (string->number text) => #f))
          '("" "+" "-" "." "..." "+." "i" "2i" "1+" "-1+" "1+2" "+ii" "+i+i" "1e" "1e+" "e1" "1/"
            "/2" "1/0" "1/-2" "1/2.0" "1.2.3" "1 2" " 1" "--1" "1@" "1@+i" "+i@1" "inf.0" "+inf"
            "+inf.00" "#" "#x" "#b2" "#x#x1" "#e#i1" "#e+inf.0" "#t" "0x10" "1\x0;" "\x661;"))

(check (list (string->number "100" 16) (string->number "#d100" 16) (string->number "-zi" 36))
       => '(256 100 -1278))
(check (list (number->string 255 16) (number->string -5/8 2) (number->string 2.625 2))
       => '("ff" "-101/1000" "10.101"))
(check-error (number->string 1 1) "radix")
(check-error (string->number "1" 37) "radix")

(define (check-round-trip z radix)
  (check (string->number (number->string z radix) radix) => z))

(do ((i 0 (+ i 1))) ((= i 100))
  (let ((n (- (random-integer (expt 2 (* 2 i))) (expt 2 i)))
        (radix (+ 2 (random-integer 35))))
    (check-round-trip n radix)
    (check-round-trip (/ n (+ 1 (random-integer (expt 2 i)))) radix)
    (check-round-trip (make-flonum (- (random-real) 0.5) (- (random-integer 100) 50)) radix)
    (check-round-trip (make-flonum (random-real) (- (random-integer 2098) 1074)) 10)))
