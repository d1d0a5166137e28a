(* Generators and early exits, each with a tag of its own, so that one can cross the other. *)
datatype 'a stream = Done | More of 'a * (unit -> 'a stream)

fun generate body =
  let val tag = newTag ()
      fun yield x = shift0At tag (fn k => More (x, k))
  in reset0At tag (fn () => (body yield; Done)) end

fun withReturn body =
  let val tag = newTag ()
  in promptAt tag (fn () => body (fn x => abortAt tag (fn () => x))) end

val reader = newParameter "nobody"
fun say text = print (getParameter reader ^ ": " ^ text ^ "\n")

(* The file is open only while the generator runs, and each time for whoever resumed it. *)
fun lines yield =
  dynamicWind (fn () => say "open") (fn () => app yield ["one", "two", "three"]) (fn () => say "close")

fun find wanted =
  withReturn (fn return =>
    let fun search (_, Done) = ()
          | search (n, More (line, rest)) =
              if line = wanted then return (SOME n)
              else search (n + 1, parameterize reader "search" rest)
    in search (1, generate lines); NONE end)

val () = say (case find "two" of SOME n => "line " ^ Int.toString n | NONE => "not found")
