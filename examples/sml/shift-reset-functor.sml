(* shift and reset from callcc and one cell, after Filinski's "Representing Monads".
   The functor is applied once for each answer type. Its names hide the built-in operators. *)
signature DELIMITED =
sig
  type answer
  val reset : (unit -> answer) -> answer
  val shift : (('a -> answer) -> answer) -> 'a
end

functor Delimited (type answer) :> DELIMITED where type answer = answer =
struct
  open SMLofNJ.Cont
  type answer = answer

  val delimiters : answer cont list ref = ref []

  fun deliver result =
    case !delimiters of
      k :: outer => (delimiters := outer; throw k result)
    | [] => raise Fail "shift outside any reset"

  fun reset body = callcc (fn k => (delimiters := k :: !delimiters; deliver (body ())))

  fun shift body = callcc (fn k => deliver (body (fn x => reset (fn () => throw k x))))
end

structure Ints = Delimited (type answer = int)
structure Lists = Delimited (type answer = string list)

val () =
  let open Ints
  in print (Int.toString (1 + reset (fn () => 2 * shift (fn k => k (k 7)))) ^ "\n") end

local
  open Lists
  fun each options = shift (fn k => List.concat (map k options))
in
  val greetings = reset (fn () => [each ["hello", "goodbye"] ^ ", " ^ each ["sun", "moon"]])
end;

app (fn line => print (line ^ "\n")) greetings;
