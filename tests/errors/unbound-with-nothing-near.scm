(display quetzalcoatl)

;> unbound-with-nothing-near.scm:1:10: error: unbound variable: quetzalcoatl
;>     1 | (display quetzalcoatl)
;>       |          ^
