(* Duba and Harper's example, section 2: one continuation is invoked where an int is wanted, and
   where an int list is. Each `throw` gets its own result type. *)
fun example b =
  callcc (fn k => length (if b then [throw k 3 + 1] else 5 :: throw k 4));

(example true, example false)
