;; The inner loop of X′X, in WebAssembly SIMD. cross-products.ts calls it, and has the same in plain code.
(module
  (import "env" "memory" (memory 1))

  ;; Adds the 16 inner products of two panels to a 4 × 4 tile of the result. A panel is four columns, stored row by row.
  ;; All arguments are in bytes. $s0a holds the tile's entries (0,0) and (0,1), $s0b holds (0,2) and (0,3), and so on.
  (func (export "addTile") (param $left i32) (param $right i32) (param $length i32) (param $tile i32) (param $stride i32)
    (local $end i32) (local $x v128) (local $a v128) (local $b v128)
    (local $s0a v128) (local $s0b v128) (local $s1a v128) (local $s1b v128)
    (local $s2a v128) (local $s2b v128) (local $s3a v128) (local $s3b v128)
    (local.set $end (i32.add (local.get $left) (local.get $length)))

    (loop $rows
      (local.set $a (v128.load (local.get $right)))
      (local.set $b (v128.load offset=16 (local.get $right)))
      (local.set $x (v128.load64_splat offset=0 (local.get $left)))
      (local.set $s0a (f64x2.add (local.get $s0a) (f64x2.mul (local.get $x) (local.get $a))))
      (local.set $s0b (f64x2.add (local.get $s0b) (f64x2.mul (local.get $x) (local.get $b))))
      (local.set $x (v128.load64_splat offset=8 (local.get $left)))
      (local.set $s1a (f64x2.add (local.get $s1a) (f64x2.mul (local.get $x) (local.get $a))))
      (local.set $s1b (f64x2.add (local.get $s1b) (f64x2.mul (local.get $x) (local.get $b))))
      (local.set $x (v128.load64_splat offset=16 (local.get $left)))
      (local.set $s2a (f64x2.add (local.get $s2a) (f64x2.mul (local.get $x) (local.get $a))))
      (local.set $s2b (f64x2.add (local.get $s2b) (f64x2.mul (local.get $x) (local.get $b))))
      (local.set $x (v128.load64_splat offset=24 (local.get $left)))
      (local.set $s3a (f64x2.add (local.get $s3a) (f64x2.mul (local.get $x) (local.get $a))))
      (local.set $s3b (f64x2.add (local.get $s3b) (f64x2.mul (local.get $x) (local.get $b))))
      (local.set $right (i32.add (local.get $right) (i32.const 32)))
      (br_if $rows (i32.lt_u (local.tee $left (i32.add (local.get $left) (i32.const 32))) (local.get $end))))

    (call $addRow (local.get $tile) (local.get $s0a) (local.get $s0b))
    (call $addRow (local.tee $tile (i32.add (local.get $tile) (local.get $stride))) (local.get $s1a) (local.get $s1b))
    (call $addRow (local.tee $tile (i32.add (local.get $tile) (local.get $stride))) (local.get $s2a) (local.get $s2b))
    (call $addRow (local.tee $tile (i32.add (local.get $tile) (local.get $stride))) (local.get $s3a) (local.get $s3b)))

  (func $addRow (param $at i32) (param $a v128) (param $b v128)
    (v128.store (local.get $at) (f64x2.add (v128.load (local.get $at)) (local.get $a)))
    (v128.store offset=16 (local.get $at) (f64x2.add (v128.load offset=16 (local.get $at)) (local.get $b)))))
