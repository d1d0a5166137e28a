(*= the operators *)
val capture = callcc
val jump = throw
fun escape f = callcc (fn k => f (throw k))
(*= one continuation in two contexts *)
fun example b = callcc (fn k => length (if b then [throw k 3 + 1] else 5 :: throw k 4))
(*= a continuation is not a function *)
fun example b = callcc (fn k => length (if b then [k 3 + 1] else 5 :: k 4))
(*= a throw of the wrong type *)
val n = 1 + callcc (fn k => throw k "a")
(*= a body of another type than its continuation *)
val n = callcc (fn k => (throw k 1; "a"))
(*= the laws of classical logic *)
datatype ('a, 'b) sum = L of 'a | R of 'b
fun middle () = callcc (fn k => L (callcc (fn a => throw k (R a))))
fun doubleNegation kk = callcc (fn k => throw kk k)
fun contrapose f k = callcc (fn out => throw k (f (callcc (fn a => throw out a))))
(*= a continuation in a ref *)
val saved : int cont option ref = ref NONE
fun mark () = callcc (fn k => (saved := SOME k; 0))
fun again n = case !saved of SOME k => throw k n | NONE => raise Fail "unmarked"
(*= a state that is its own continuation *)
fun loop () = callcc (fn k => throw k k)
(*= continuations have no equality *)
val b = callcc (fn k => k = k)
(*= a polymorphic continuation *)
val n =
  let val (use, set) = callcc (fn k => (fn x => x, fn f => throw k (f, fn _ => ())))
  in use true; set (fn n => n + 1) end
(*= threads *)
val ready : unit cont list ref = ref []
fun dispatch () = case !ready of k :: r => (ready := r; throw k ()) | [] => raise Empty
fun yield () = callcc (fn k => (ready := !ready @ [k]; dispatch ()))
fun spawn f = callcc (fn k => (ready := !ready @ [k]; f (); dispatch ()))
val isolated = SMLofNJ.Cont.isolate print
