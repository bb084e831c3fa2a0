;; Floats: traces rays through a scene of mirrored spheres, with vectors as immutable records.
(import (scheme base) (scheme inexact))

(define-record-type vec (make-vec x y z) vec? (x vec-x) (y vec-y) (z vec-z))

(define-record-type sphere
  (make-sphere center radius color shine)
  sphere?
  (center sphere-center)
  (radius sphere-radius)
  (color sphere-color)
  (shine sphere-shine))

(define (combine f a b)
  (make-vec (f (vec-x a) (vec-x b)) (f (vec-y a) (vec-y b)) (f (vec-z a) (vec-z b))))
(define (add a b) (combine + a b))
(define (subtract a b) (combine - a b))
(define (scale k v) (make-vec (* k (vec-x v)) (* k (vec-y v)) (* k (vec-z v))))
(define (dot a b) (+ (* (vec-x a) (vec-x b)) (* (vec-y a) (vec-y b)) (* (vec-z a) (vec-z b))))
(define (normalize v) (scale (/ 1.0 (sqrt (dot v v))) v))

(define scene
  (do ((i 0 (+ i 1))
       (spheres (list (make-sphere (make-vec 0.0 -1001.0 0.0) 1000.0 (make-vec 0.6 0.6 0.6) 0.2))
                (cons (make-sphere (make-vec (- (* 1.5 (modulo i 4)) 2.25) -0.4 (+ 4.0 (* 0.5 i)))
                                   0.6
                                   (make-vec (/ (+ i 1) 12.0) 0.5 (- 1.0 (/ i 12.0)))
                                   (if (even? i) 0.6 0.0))
                      spheres)))
      ((= i 12) spheres)))

(define lights (list (make-vec -5.0 6.0 0.0) (make-vec 4.0 8.0 9.0)))
(define sky (make-vec 0.2 0.3 0.5))

(define (distance-to sphere origin direction)
  (let* ((offset (subtract (sphere-center sphere) origin))
         (along (dot offset direction))
         (gap (- (square (sphere-radius sphere)) (- (dot offset offset) (square along)))))
    (and (positive? gap)
         (let ((distance (- along (sqrt gap))))
           (and (> distance 1e-6) distance)))))

(define (nearest-hit origin direction)
  (let loop ((spheres scene) (nearest #f) (least 1e30))
    (if (null? spheres)
        (values nearest least)
        (let ((distance (distance-to (car spheres) origin direction)))
          (if (and distance (< distance least))
              (loop (cdr spheres) (car spheres) distance)
              (loop (cdr spheres) nearest least))))))

(define (brightness point normal)
  (let ((total 0.1))
    (for-each (lambda (light)
                (let ((direction (normalize (subtract light point))))
                  (let-values (((blocker distance) (nearest-hit point direction)))
                    (unless blocker
                      (set! total (+ total (* 0.5 (max 0.0 (dot normal direction)))))))))
              lights)
    total))

(define (trace-ray origin direction bounces)
  (let-values (((sphere distance) (nearest-hit origin direction)))
    (if sphere
        (let* ((point (add origin (scale distance direction)))
               (normal (normalize (subtract point (sphere-center sphere))))
               (color (scale (brightness point normal) (sphere-color sphere)))
               (shine (sphere-shine sphere)))
          (if (and (> bounces 0) (> shine 0.0))
              (let ((bounced (subtract direction (scale (* 2.0 (dot direction normal)) normal))))
                (add (scale (- 1.0 shine) color)
                     (scale shine (trace-ray point bounced (- bounces 1)))))
              color))
        sky)))

(define (render size)
  (let ((image (make-bytevector (* size size))) (eye (make-vec 0.0 0.5 0.0)))
    (do ((row 0 (+ row 1))) ((= row size) image)
      (do ((column 0 (+ column 1))) ((= column size))
        (let* ((x (- (/ (inexact column) size) 0.5))
               (y (- 0.4 (/ (inexact row) size)))
               (color (trace-ray eye (normalize (make-vec x y 1.0)) 4))
               (gray (min 1.0 (dot color (make-vec 0.3 0.6 0.1)))))
          (bytevector-u8-set! image (+ (* row size) column) (exact (round (* 255 gray)))))))))

(define (run)
  (let ((image (render 400)))
    (do ((i 0 (+ i 1)) (sum 0 (+ sum (bytevector-u8-ref image i))))
        ((= i (bytevector-length image)) sum))))

(let ((result (run)))
  (unless (equal? result 12542504) (error "wrong result:" result)))
