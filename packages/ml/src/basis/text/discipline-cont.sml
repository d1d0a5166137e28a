type 'a cont = 'a cont
val callccAt : 'r tag -> ('a cont -> 'a) -> 'a = Operator.callccAt
val throwWith : 'a cont -> (unit -> 'a) -> 'b = Operator.throwWith
val throwRaise : 'a cont -> exn -> 'b = Operator.throwRaise

structure SMLofNJ = struct
  structure Cont = struct
    type 'a cont = 'a cont
    val callcc : ('a cont -> 'a) -> 'a = Operator.callcc
    val throw : 'a cont -> 'a -> 'b = Operator.throw
    (*: ('a -> unit) -> 'a cont *)
    fun isolate f =
      callcc (fn return =>
        let val x = callcc (fn k => throw return k)
        in control (fn _ => f x) end)
  end
end

structure MLton = struct
  (* MLton's continuations take a thunk, which `throw'` and `prepend` let run after the jump. *)
  structure Cont = struct
    type 'a t = 'a mlton_cont
    (*: ('a mlton_cont -> 'a) -> 'a *)
    fun callcc f = SMLofNJ.Cont.callcc (fn k => let val x = f k in fn () => x end) ()
    (*: 'a mlton_cont * (unit -> 'a) -> 'b *)
    fun throw' (k, thunk) = SMLofNJ.Cont.throw k thunk
    (*: 'a mlton_cont * 'a -> 'b *)
    fun throw (k, x) = throw' (k, fn () => x)
    (*: 'a mlton_cont * ('b -> 'a) -> 'b mlton_cont *)
    fun prepend (k, f) =
      SMLofNJ.Cont.callcc (fn return =>
        let val thunk = SMLofNJ.Cont.callcc (fn inner => SMLofNJ.Cont.throw return inner)
        in throw' (k, fn () => f (thunk ())) end)
    (*: ('a -> unit) -> 'a mlton_cont *)
    fun isolate f = SMLofNJ.Cont.isolate (fn thunk => f (thunk ()))
  end
end
