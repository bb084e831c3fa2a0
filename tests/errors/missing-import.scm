(import (scheme base))
(display 1)

;> missing-import.scm:2:2: error: unbound variable: display
;>     2 | (display 1)
;>       |  ^
;>   hint: `display` comes with (import (scheme write))
