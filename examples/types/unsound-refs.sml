(* The same fault with a ref: if its type is generalised, it is written at one type and read at
   another.

   `concord types` rejects it, unless given --no-value-restriction. Every engine goes wrong. *)
val cell = ref (fn x => x)
val () = cell := (fn n => n + 1)
val flag = !cell true
