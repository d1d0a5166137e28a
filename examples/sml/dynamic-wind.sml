(* Scheme's dynamic-wind as a library. A continuation remembers the guards that it is inside, and a
   jump runs those that it leaves and those that it enters. *)
structure Wind :>
sig
  type 'a cont
  val callcc : ('a cont -> 'a) -> 'a
  val throw : 'a cont -> 'a -> 'b
  val wind : {enter : unit -> unit, leave : unit -> unit} -> (unit -> 'a) -> 'a
end =
struct
  structure C = SMLofNJ.Cont

  type guard = {enter : unit -> unit, leave : unit -> unit} ref
  type 'a cont = guard list * 'a C.cont

  val inside : guard list ref = ref []

  fun travel target =
    if !inside = target then ()
    else if length (!inside) >= length target then
      let val ref {leave, ...} = hd (!inside)
      in inside := tl (!inside); leave (); travel target end
    else (travel (tl target); #enter (!(hd target)) (); inside := target)

  fun callcc f = C.callcc (fn k => f (!inside, k))
  fun throw (guards, k) x = (travel guards; C.throw k x)

  fun wind guard body =
    let val outside = !inside
    in
      travel (ref guard :: outside);
      (body () handle e => (travel outside; raise e)) before travel outside
    end
end

open Wind

fun say text () = print (text ^ "\n")
fun within name = wind {enter = say ("open " ^ name), leave = say ("close " ^ name)}

val again : int cont option ref = ref NONE

val () =
  let
    val round =
      within "file" (fn () => within "lock" (fn () => callcc (fn k => (again := SOME k; 1))))
  in
    say ("round " ^ Int.toString round) ();
    if round < 2 then within "log" (fn () => throw (valOf (!again)) (round + 1)) else ()
  end;

within "socket" (fn () => raise Overflow) handle Overflow => say "caught" ();
