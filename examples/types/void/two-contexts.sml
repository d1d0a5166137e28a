(* With --continuations void, k is a function of type int -> void.
   Each `ignore` turns void into the type that its context wants. *)
fun example b =
  callcc (fn k => length (if b then [ignore (k 3) + 1] else 5 :: ignore (k 4)));

(example true, example false)
