(* Duba and Harper, section 2: a producer and a consumer. A coroutine is resumed with the
   continuation of its resumer, so `state` must be a recursive datatype.
   The paper's consumer never stops. This one stops after it has printed 9. *)
open SMLofNJ.Cont

datatype state = S of state cont

fun resume (S k : state) : state = callcc (fn k' : state cont => throw k (S k'))

val buf = ref 0

fun produce (n : int, cons : state) : state = (buf := n; produce (n + 1, resume cons))

fun consume (prod : state) =
  (print (Int.toString (!buf) ^ "\n"); if !buf < 9 then consume (resume prod) else ())

fun pinit (n : int) : state = callcc (fn k : state cont => produce (n, S k))

fun prun () = consume (pinit 0);

prun ();
