(* An exception that carries the continuation of its `raise` lets the handler supply a value and
   carry on. Throwing restores the handlers too, so the next fault is caught again. *)
open SMLofNJ.Cont

datatype expr = Num of int | Var of string | Op of char * expr * expr

exception Unbound of string * int cont
exception ZeroDivisor of {dividend : int, resume : int cont}

fun eval _ (Num n) = n
  | eval env (Var x) =
      (case List.find (fn (y, _) => y = x) env of
         SOME (_, value) => value
       | NONE => callcc (fn k => raise Unbound (x, k)))
  | eval env (Op (operator, left, right)) =
      case (operator, eval env left, eval env right) of
        (#"+", a, b) => a + b
      | (#"*", a, b) => a * b
      | (#"/", a, 0) => callcc (fn k => raise ZeroDivisor {dividend = a, resume = k})
      | (#"/", a, b) => a div b
      | _ => raise Fail ("no operator " ^ str operator)

infix 6 ++
infix 7 ** //
fun a ++ b = Op (#"+", a, b)
fun a ** b = Op (#"*", a, b)
fun a // b = Op (#"/", a, b)

fun lenient expr =
  Int.toString (eval [("x", 4)] expr)
  handle Unbound (name, k) => (print ("taking " ^ name ^ " to be 0\n"); throw k 0)
       | ZeroDivisor {dividend, resume} => (print "skipping a division\n"; throw resume dividend)
       | Fail reason => reason

val () = print (lenient (Var "x" ** Num 10 ++ Num 2 // Var "y" ++ Var "z") ^ "\n")
val () = print (lenient (Op (#"%", Var "w", Num 1)) ^ "\n")
