(* Delimiters, winds and bindings, from callcc. The continuation is the host's, and then the frames.
   Each has an identity, what to do when an abort or a look-up finds it, a wind's two thunks, and
   a continuation that takes an action. Frames have one type, so what they are given goes through
   a slot, which is read as soon as it is written. *)
val frames' = ref []
fun push' frame = frames' := frame :: !frames'
fun pop' () = hd (!frames') before frames' := tl (!frames')
fun idOf' (id : string ref, _, _, _) = id
fun at' (_, _, _, k) (action : unit -> unit) = SMLofNJ.Cont.throw k action
fun never' () = raise Match
fun return' slot body =
  (slot := (let val v = body () in fn () => v end handle e => (fn () => raise e));
   at' (pop' ()) ignore)
(* Gives a thunk that returns or raises as the body did. *)
fun framed' (id, found : unit -> unit, wind) slot body =
  (SMLofNJ.Cont.callcc (fn k => (push' (id, found, wind, k); return' slot body)) (); !slot)
fun leave' next =
  case pop' () of
    frame as (_, _, SOME (_, after), _) => at' frame (fn () => (after (); next ()))
  | _ => next ()
fun leaveTo' id next =
  if idOf' (hd (!frames')) = id then next () else leave' (fn () => leaveTo' id next)
fun enter' [] next = next ()
  | enter' ((frame as (_, _, SOME (first, _), _)) :: rest) next =
      at' frame (fn () => (first (); push' frame; enter' rest next))
  | enter' (frame :: rest) next = (push' frame; enter' rest next)
(* The frames inside the nearest with this identity, outermost first, and the others. *)
fun split' id =
  let fun loop (inside, rest) =
        if idOf' (hd rest) = id then (inside, rest) else loop (hd rest :: inside, tl rest)
  in loop ([], !frames') end
fun find' id = List.find (fn frame => idOf' frame = id) (!frames')
(* The winds that two contexts share, counted from the outermost, are neither left nor entered. *)
fun travel' id taken next =
  let val (inside, outside) = split' id
      fun isWind (_, _, wind, _) = isSome wind
      fun leave winds =
        leaveTo' (idOf' (List.last winds)) (fn () => leave' (fn () => travel' id taken next))
      fun share ([], theirs, kept) = (frames' := kept; enter' theirs next)
        | share (ours, [], _) = leave ours
        | share (ours, frame :: theirs, kept) =
            if not (isWind frame) then share (ours, theirs, frame :: kept)
            else if idOf' frame = idOf' (hd ours) then share (tl ours, theirs, frame :: kept)
            else leave ours
  in share (List.filter isWind inside, taken, outside) end

datatype 'a tag' = tag' of string ref * (unit -> 'a) ref
type 'a tag = 'a tag'
fun newTag () = tag' (ref "tag", ref never')
val defaultTag = tag' (ref "'default prompt tag", ref never')
fun showTag' (tag' (id, _)) = !id
fun handleAt (tag' (id, slot)) body handler =
  framed' (id, fn () => let val f = !slot in slot := (fn () => handler f) end, NONE) slot body ()
fun promptAt t body = handleAt t body (promptAt t)
fun prompt0At t body = handleAt t body (fn f => f ())
fun hasPrompt (tag' (id, _)) = isSome (find' id)
fun abortAt (tag' (id, slot)) f =
  never' (leaveTo' id (fn () =>
    let val frame as (_, found, _, _) = pop' () in slot := f; found (); at' frame ignore end))
fun composableAt (tag' (id, slot)) f =
  SMLofNJ.Cont.callcc (fn k =>
    let val (taken, _) = split' id
        fun resume v () = never' (enter' taken (fn () => SMLofNJ.Cont.throw k v))
    in f (fn v => framed' (ref "", ignore, NONE) slot (resume v) ()) end)
fun controlAt (t as tag' (id, slot)) f =
  composableAt t (fn k => never' (leaveTo' id (fn () => return' slot (fn () => f k))))
fun control0At t f = composableAt t (fn k => abortAt t (fn () => f k))
fun shiftAt t f = controlAt t (fn k => f (fn v => promptAt t (fn () => k v)))
fun shift0At t f = control0At t (fn k => f (fn v => prompt0At t (fn () => k v)))

datatype 'a cont' = cont' of (unit -> 'a) -> unit
type 'a cont = 'a cont'
fun callccAt (tag' (id, _)) f =
  let val (taken, _) = split' id
      fun jumping k body = travel' id taken (fn () => SMLofNJ.Cont.throw k body)
  in SMLofNJ.Cont.callcc (fn k => fn () => f (cont' (jumping k))) () end
fun throwWith (cont' jump) body = never' (jump body)
fun throw k v = throwWith k (fn () => v)

fun prompt body = promptAt defaultTag body
fun reset body = prompt body
fun prompt0 body = prompt0At defaultTag body
fun control f = controlAt defaultTag f
fun shift f = shiftAt defaultTag f
fun control0 f = control0At defaultTag f
fun shift0 f = shift0At defaultTag f
fun abort v = abortAt defaultTag (fn () => v)
fun callcc f = callccAt defaultTag f

fun dynamicWind first body after =
  let val _ = first ()
      val outcome = framed' (ref "", ignore, SOME (ignore o first, ignore o after)) (ref never') body
  in after (); outcome () end

datatype 'a key' = key' of string ref * 'a option ref
type 'a key = 'a key'
fun newKey () = key' (ref "key", ref NONE)
fun withBinding (key' (id, slot)) v body =
  framed' (id, fn () => slot := SOME v, NONE) (ref never') body ()
fun bindingOf (key' (id, slot)) otherwise =
  case find' id of SOME (_, found, _, _) => (found (); valOf (!slot)) | NONE => otherwise
