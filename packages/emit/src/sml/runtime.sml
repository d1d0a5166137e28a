(* What a standalone program defines for itself. All of it stands in one `let`, so that the types
   of the refs follow from their uses. The host's `int` may have as few as 31 bits, so every
   integer is an `IntInf.int`. *)

val op + = IntInf.+
val op - = IntInf.-
val op * = IntInf.*
val op div = IntInf.div
val op mod = IntInf.mod
val ~ = IntInf.~
val abs = IntInf.abs
val size = fn text => IntInf.fromInt (String.size text)
val ord = fn c => IntInf.fromInt (Char.ord c)
fun chr' code = Char.chr (IntInf.toInt code)
fun sub' (text, index) = String.sub (text, IntInf.toInt index)
fun substring' (text, start, count) =
  String.substring (text, IntInf.toInt start, IntInf.toInt count)
fun length' items = IntInf.fromInt (Vector.length items)
fun element' (items, index) = Vector.sub (items, IntInf.toInt index)
fun applied' name text =
  if Char.isAlpha (String.sub (text, 0)) andalso String.isSubstring " " text
  then name ^ " (" ^ text ^ ")" else name ^ " " ^ text
fun showVector' show items =
  case Vector.foldr (fn (item, texts) => show item :: texts) [] items of
    [] => "vector"
  | [text] => applied' "vector" text
  | texts => "vector (" ^ String.concatWith "," texts ^ ")"
fun showRef' inside show r =
  if List.exists (fn other => other = r) (!inside) then "ref ..."
  else (inside := r :: !inside; applied' "ref" (show (!r)) before inside := tl (!inside))
val exitTo' = ref NONE
fun exit' status = SMLofNJ.Cont.throw (valOf (!exitTo')) (IntInf.mod (status, 256))
(* Gives the text that ends the output, as `body` does. *)
fun exiting' success body =
  SMLofNJ.Cont.callcc (fn done =>
    case SMLofNJ.Cont.callcc (fn k => (exitTo' := SOME k; SMLofNJ.Cont.throw done (body ()))) of
      0 => success
    | status => "\nexit with status " ^ IntInf.toString status ^ "\n")
