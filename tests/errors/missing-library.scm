(import (scheme bsae))

;> missing-library.scm:1:9: error: no such library: (scheme bsae)
;>     1 | (import (scheme bsae))
;>       |         ^
