type void = void
type 'a cont = 'a cont
val ignore : void -> 'a = Operator.ignore
val callccAt : 'r tag -> (('a -> void) -> 'a) -> 'a = Operator.callccAt

(* A continuation is a function, and `throw` applies it. *)
structure SMLofNJ = struct
  structure Cont = struct
    type 'a cont = 'a cont
    val callcc : (('a -> void) -> 'a) -> 'a = Operator.callcc
    val throw : ('a -> void) -> 'a -> 'b = Operator.throw
  end
end

structure MLton = struct
  structure Cont = struct
    open SMLofNJ.Cont
  end
end
