(* Duba and Harper, section 2: a signal handler gets the number of pending signals and the
   interrupted computation, and returns the computation to go on with.
   The timer is deterministic. It counts calls of `tick`, and signals at every third. *)
open SMLofNJ.Cont

structure Alarm :
sig
  type handler = int * unit cont -> unit cont
  val setHandler : handler option -> unit
  val mask : bool -> unit
  val tick : unit -> unit
end =
struct
  type handler = int * unit cont -> unit cont

  val handler : handler option ref = ref NONE
  val (clock, pending, masked) = (ref 0, ref 0, ref false)

  fun deliver () =
    case (!handler, !pending) of
      (NONE, _) => pending := 0
    | (_, 0) => ()
    | (SOME h, count) => (pending := 0; callcc (fn k => throw (h (count, k)) ()))

  fun setHandler h = handler := h
  fun mask on = (masked := on; if on then () else deliver ())

  fun tick () =
    (clock := !clock + 1;
     if !clock mod 3 = 0 then pending := !pending + 1 else ();
     if !masked then () else deliver ())
end

fun spell word = app (fn c => (print (str c); Alarm.tick ())) (explode word)

(* Returning the interrupted continuation resumes it. Masked signals arrive together. *)
val () = Alarm.setHandler (SOME (fn (n, k) => (print ("<" ^ Int.toString n ^ ">"); k)))
val () = (spell "ticking"; Alarm.mask true; spell "quietly"; Alarm.mask false; print "\n")

(* Returning another continuation is a time-out. *)
val () = callcc (fn giveUp => (Alarm.setHandler (SOME (fn _ => giveUp)); while true do spell "z"))
val () = print " timed out\n"

(* Swapping continuations is pre-emptive scheduling. *)
val () = callcc (fn finish =>
  let
    fun thread word = callcc (fn made => (callcc (throw made); spell word; throw finish ()))
    val waiting = ref (thread "123456789")
  in
    Alarm.setHandler (SOME (fn (_, k) => !waiting before waiting := k));
    spell "abcdefgh"
  end)
val () = print "\n"
