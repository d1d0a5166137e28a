(* Number formats, the bounds of `int`, and the list functions that take an index. *)
fun say text = print (text ^ "\n")
fun ints ns = say (String.concatWith " " (map Int.toString ns))

local open StringCvt in
  val () = app (fn r => say (Int.fmt r 0 ^ " " ^ Int.fmt r 255 ^ " " ^ Int.fmt r ~26)) [BIN, OCT, DEC, HEX]
  val () = app say [padLeft #"." 5 "ab", padRight #"." 5 "ab", padLeft #"." 1 "ab", padRight #"." ~1 ""]
end
datatype radix = datatype StringCvt.radix
val () = say (case HEX of BIN => "two" | _ => "more")

val () = ints [valOf Int.maxInt, valOf Int.minInt, valOf Int.precision]
val () = ints [foldl Int.min (valOf Int.maxInt) [3, 1, 2]]
val () = say (Bool.toString (Option.isNone IntInf.maxInt))

val xs = [5, 6, 7]
val () = ints (List.mapi op * xs @ List.update (xs, 1, 0) @ [List.sub (xs, 2)])
val () = ints (List.update (xs, 3, 0)) handle Subscript => say "Subscript"
val () = ints (#2 (List.splitAt (xs, 1)))
val () = List.appi (fn (i, x) => ints [i, x]) xs
val () = ints (List.foldli (fn (i, x, r) => i :: x :: r) [] xs)
val () = ints (List.foldri (fn (i, x, r) => i :: x :: r) [] xs)
val () = case List.findi (fn (_, x) => x > 5) xs of SOME (i, x) => ints [i, x] | NONE => ()
val () = ints [Fn.id 1, Fn.const 2 3, Fn.flip op - (1, 5), Fn.uncurry (Fn.curry op -) (1, 5), Fn.apply (~, 1)]
val () = say (String.toString "\127\128\160\200\255" ^ Char.toString #"\233")
