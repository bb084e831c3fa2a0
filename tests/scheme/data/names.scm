(import (kwik) (check))

(check (list (string->symbol "a b") (symbol->string 'λ) (symbol-append 'a 'b)) => '(|a b| "λ" ab))
(check (list (symbol=? 'a 'a 'a) (symbol=? 'a 'b) (symbol<? 'a 'b)) => '(#t #f #t))
(check-error (symbol=? 'a "a") "a symbol")

(let ((fresh (string->uninterned-symbol "a")))
  (check (list (symbol? fresh) (eq? fresh 'a) (symbol->string fresh)) => '(#t #f "a")))
(let ((fresh (gensym 'tmp)))
  (check (eq? fresh (string->symbol (symbol->string fresh))) => #f))

(let ((key (string->keyword "size")))
  (check (list (keyword? key) (symbol? key) (keyword? 'size)) => '(#t #f #f))
  (check (list (keyword->string key) (keyword->symbol key)) => '("size" size))
  (check (eq? key (symbol->keyword 'size)) => #t))
(check-error (keyword->string 'size) "a keyword")
(check (eq? (void 1 2) (if #f #f)) => #t)
