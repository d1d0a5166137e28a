// What a standalone SML program defines for itself. All of it stands in one `let`, so that the
// types of the refs follow from their uses.

/** The host's `int` may have as few as 31 bits, so every integer is an `IntInf.int`. */
export const arithmetic = String.raw`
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
`;

export const delimitedControl = `
(* Delimited control, from callcc. The continuation is the host's, then the frames of the trail
   up to the nearest delimiter, then the trails outside that. A frame takes a thunk. *)
val trail' = ref []
val outerTrails' = ref []
fun pop' stack = hd (!stack) before stack := tl (!stack)
fun return' body =
  let val outcome = let val v = body () in fn () => v end handle e => (fn () => raise e)
  in if null (!trail') then trail' := pop' outerTrails' else ();
     SMLofNJ.Cont.throw (pop' trail') outcome
  end
fun enter' body = SMLofNJ.Cont.callcc (fn k => (trail' := k :: !trail'; return' body)) ()
fun prompt body =
  enter' (fn () => (outerTrails' := !trail' :: !outerTrails'; trail' := []; body ()))
fun reset body = prompt body
fun control f =
  SMLofNJ.Cont.callcc (fn k =>
    let val frames = !trail'
        fun resume v = enter' (fn () => (trail' := frames @ !trail'; SMLofNJ.Cont.throw k v))
    in trail' := []; return' (fn () => f resume) end)
fun shift f = control (fn k => f (fn v => prompt (fn () => k v)))
fun abort v = control (fn _ => v)
datatype 'a cont' = cont' of 'a -> unit
type 'a cont = 'a cont'
fun callcc f =
  SMLofNJ.Cont.callcc (fn k =>
    let val frames = !trail' in f (cont' (fn v => (trail' := frames; SMLofNJ.Cont.throw k v))) end)
fun throw (cont' k) v = (k v; raise Match)
`;
