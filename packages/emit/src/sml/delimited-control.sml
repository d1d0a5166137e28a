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
