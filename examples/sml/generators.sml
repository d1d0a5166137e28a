(* Generators: a producer that calls `yield` becomes a function that gives the next item. *)
signature GENERATOR =
sig
  type 'a t
  val make : (('a -> unit) -> unit) -> 'a t
  val next : 'a t -> 'a option
end

structure Generator :> GENERATOR =
struct
  structure C = SMLofNJ.Cont

  datatype 'a state = Fresh of ('a -> unit) -> unit | Paused of unit C.cont | Finished
  type 'a t = {state : 'a state ref, caller : 'a option C.cont option ref}

  fun make producer = {state = ref (Fresh producer), caller = ref NONE}

  fun next ({state, caller} : 'a t) =
    let
      fun reply (after, item) = (state := after; C.throw (valOf (!caller)) item)
      fun yield x = C.callcc (fn k => reply (Paused k, SOME x))
    in
      C.callcc (fn k =>
        (caller := SOME k;
         case !state of
           Fresh producer => (producer yield; reply (Finished, NONE))
         | Paused resume => C.throw resume ()
         | Finished => NONE))
    end
end

fun take (0, _) = []
  | take (n, g) = case Generator.next g of SOME x => x :: take (n - 1, g) | NONE => []

val fibonacci = Generator.make (fn yield =>
  let fun from (a, b) = (yield a; from (b, a + b)) in from (0, 1) end)

val words = Generator.make (fn yield => app yield (String.tokens Char.isSpace "one at  a time"))

fun show items = print (String.concatWith ", " items ^ "\n");

show (map Int.toString (take (6, fibonacci)));
show (take (2, words));
show (map Int.toString (take (6, fibonacci)));
show (take (10, words));
