(* McCarthy's amb. Each choice point is a continuation, and failing throws to the latest one. *)
open SMLofNJ.Cont

exception Exhausted

val choicePoints : unit cont list ref = ref []

fun fail () =
  case !choicePoints of
    [] => raise Exhausted
  | k :: older => (choicePoints := older; throw k ())

fun amb [] = fail ()
  | amb (x :: rest) =
      callcc (fn chosen =>
        (callcc (fn retry => (choicePoints := retry :: !choicePoints; throw chosen x));
         amb rest))

fun require condition = if condition then () else fail ()

fun between (low, high) = amb (List.tabulate (high - low + 1, fn i => low + i))

(* Runs `search` to exhaustion. The store survives backtracking, so `found` keeps every answer. *)
fun allOf search =
  let val found = ref []
  in (found := search () :: !found; fail ()) handle Exhausted => rev (!found) end

fun triple () =
  let
    val a = between (1, 13)
    val b = between (a, 13)
    val c = between (b, 13)
  in
    require (a * a + b * b = c * c);
    [a, b, c]
  end;

app (fn t => print (String.concatWith " " (map Int.toString t) ^ "\n")) (allOf triple);
