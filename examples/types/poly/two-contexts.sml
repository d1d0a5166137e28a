(* With --continuations poly, letcc gives k the type int -> 'a for every 'a. *)
fun example b =
  letcc k in length (if b then [k 3 + 1] else 5 :: k 4) end;

(example true, example false)
