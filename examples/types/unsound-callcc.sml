(* Harper and Lillibridge's kind of counterexample, with no refs. If the result of callcc is
   generalised, `identity` is polymorphic. But `replace` re-enters the declaration with a function
   on integers, which is then applied to a boolean.

   `concord types` rejects it, unless given --no-value-restriction. Every engine goes wrong. *)
val (identity, replace) =
  callcc (fn k => (fn x => x, fn f => throw k (f, fn _ => ())))

val flag = identity true
val () = replace (fn n => n + 1)
