(* Filinski's monadic reflection: direct-style code with the effects of any monad.
   A generative exception serves as the universal type, so no cast is needed. *)
signature MONAD =
sig
  type 'a t
  val return : 'a -> 'a t
  val bind : 'a t * ('a -> 'b t) -> 'b t
end

signature REFLECTION =
sig
  structure M : MONAD
  val reflect : 'a M.t -> 'a
  val reify : (unit -> 'a) -> 'a M.t
end

functor Reflect (M : MONAD) : REFLECTION =
struct
  structure M = M
  open SMLofNJ.Cont

  val stack : exn M.t cont list ref = ref []

  fun pop answer = throw (hd (!stack) before stack := tl (!stack)) answer
  fun delimit body = callcc (fn k => (stack := k :: !stack; pop (body ())))

  fun reflect m = callcc (fn k => pop (M.bind (m, fn x => delimit (fn () => throw k x))))

  fun 'a reify (body : unit -> 'a) =
    let
      exception Box of 'a
      fun unbox (Box x) = M.return x
        | unbox other = raise other
    in
      M.bind (delimit (fn () => M.return (Box (body ()))), unbox)
    end
end

structure Choice = Reflect (
  type 'a t = 'a list
  fun return x = [x]
  fun bind (xs, f) = List.concat (map f xs))

structure State = Reflect (
  type 'a t = int -> 'a * int
  fun return x s = (x, s)
  fun bind (m, f) s = let val (x, s') = m s in f x s' end)

val sums = Choice.reify (fn () => Choice.reflect [1, 2, 3] + Choice.reflect [10, 20])
val () = print (String.concatWith " " (map Int.toString sums) ^ "\n")

fun fresh prefix = prefix ^ Int.toString (State.reflect (fn n => (n, n + 1)))
val (names, next) = State.reify (fn () => map fresh ["x", "y", "x"]) 7;
print (String.concatWith " " names ^ ", next " ^ Int.toString next ^ "\n");
