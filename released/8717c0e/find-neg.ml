(* Duba and Harper, section 2: a continuation as an early exit from `app`. *)
open SMLofNJ.Cont

fun catch_neg exit x = if x < 0 then throw exit (SOME x) else ()

fun find_neg (l : int list) : int option =
  callcc (fn exit => (app (catch_neg exit) l; NONE))

fun report (SOME n) = print ("found " ^ Int.toString n ^ "\n")
  | report NONE = print "none is negative\n"

val () = report (find_neg [3, 1, ~4, 1, ~5])
val () = report (find_neg [2, 7, 1, 8])
