(* A file is one program, so a throw can go back into an earlier declaration. What follows is then
   declared afresh, exceptions included, while the store keeps its contents. *)
open SMLofNJ.Cont

val checkpoint : int cont option ref = ref NONE
val raisers : (unit -> unit) list ref = ref []

val pass = callcc (fn k => (checkpoint := SOME k; 1))

exception Mine

fun whose raiser = (raiser (); "nobody's") handle Mine => "mine" | _ => "older"

val () = raisers := (fn () => raise Mine) :: !raisers
val () = print ("pass " ^ Int.toString pass ^ ": " ^ String.concatWith " " (map whose (!raisers)) ^ "\n")
val () = if pass < 3 then throw (valOf (!checkpoint)) (pass + 1) else print "finished\n"
