val callccAt : 'r tag -> (('a -> 'b) -> 'a) -> 'a = Operator.callccAt

(* A continuation is a function, and `throw` applies it. *)
structure SMLofNJ = struct
  structure Cont = struct
    val callcc : (('a -> 'b) -> 'a) -> 'a = Operator.callcc
    val throw : ('a -> 'b) -> 'a -> 'b = Operator.throw
  end
end

structure MLton = struct
  structure Cont = struct
    open SMLofNJ.Cont
  end
end
