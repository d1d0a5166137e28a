(* Cooperative threads. A thread that is not running is a continuation in the ready queue. *)
structure Thread :
sig
  val fork : (unit -> unit) -> unit
  val yield : unit -> unit
  val run : (unit -> unit) -> unit
end =
struct
  open SMLofNJ.Cont

  val ready : unit cont list ref = ref []

  fun enqueue k = ready := !ready @ [k]
  fun dispatch () = throw (hd (!ready) before ready := tl (!ready)) ()

  fun yield () = callcc (fn k => (enqueue k; dispatch ()))

  (* The child runs first. Its handler is part of its continuation, so it survives each yield. *)
  fun fork body =
    callcc (fn parent =>
      (enqueue parent;
       body () handle e => print ("a thread died of " ^ exnName e ^ "\n");
       dispatch ()))

  fun run main = (fork main; while not (null (!ready)) do yield ())
end

fun worker (name, divisors) () =
  app (fn d => (print (name ^ ": " ^ Int.toString (12 div d) ^ "\n"); Thread.yield ())) divisors

val () =
  Thread.run (fn () =>
    (Thread.fork (worker ("a", [1, 2, 3, 4]));
     Thread.fork (worker ("b", [6, 0, 12]));
     worker ("main", [12, 12]) ()))

val () = print "all done\n"
