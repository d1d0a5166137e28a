(* With callcc in place of letcc, k is lambda-bound and has only one result type.
   `concord types` rejects this. It still runs. *)
fun example b =
  callcc (fn k => length (if b then [k 3 + 1] else 5 :: k 4));

(example true, example false)
