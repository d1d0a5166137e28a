(* The module language. modules.out is what SML/NJ 110.79 prints. *)
fun int n = print (Int.toString n ^ "\n")

signature BASE = sig type t; val zero : t end
signature ORDERED = sig include BASE val less : t * t -> bool end
signature SET =
sig
  structure Key : ORDERED
  type set
  exception Missing of Key.t
  val empty : set
  val add : Key.t * set -> set
  val least : set -> Key.t
end

val hidden = 1
structure Up : ORDERED where type t = int =
  struct type t = int val zero = 0 val less = op < val hidden = 2 end
structure Down = struct open Up fun less (a, b) = Up.less (b, a) end
val () = let open Up in int hidden end

val bias = 100
functor Set (Key : ORDERED) :> SET where type Key.t = Key.t =
struct
  structure Key = Key
  type set = Key.t list
  exception Missing of Key.t
  val () = int bias
  val empty = []
  fun add (x, []) = [x]
    | add (x, y :: ys) = if Key.less (x, y) then x :: y :: ys else y :: add (x, ys)
  fun least [] = raise Missing Key.zero | least (x :: _) = x
end

(* A functor sees the scope of its declaration, and each application is generative. *)
val bias = 200
structure A = Set (Up) and B = Set (Down)
val () = int (A.least (foldl A.add A.empty [2, 1, 3]))
val () = int (B.least (foldl B.add B.empty [2, 1, 3]))
val () = int (A.least A.empty handle B.Missing _ => 1 | A.Missing _ => 2)

functor Both (structure L : BASE structure R : BASE sharing type L.t = R.t val pick : bool) =
  struct val chosen = if pick then L.zero else R.zero val count = ref 0 end
structure One = struct type t = int val zero = 1 end
structure P = Both (structure L = One structure R = Up val pick = true)
structure Q = Both (struct structure L = One structure R = Up val pick = false end)
val () = (P.count := 5; int (P.chosen + 10 * Q.chosen + !Q.count))

functor Twice () = let structure S = Set (Up) in struct val n = S.least (S.add (9, S.empty)) end end
structure T = Twice ()
val () = int T.n

(* A signature decides what is a constructor. *)
structure Colour = struct datatype t = Red | Green of int exception Stop end
structure Shown : sig datatype t = Red | Green of int exception Stop end = Colour
structure Veiled : sig type t val Red : t val Green : int -> t end = Colour
val () = let open Shown in int (case Green 3 of Red => 0 | Green n => n) end
val () = let open Veiled in int (case Green 3 of Red => 0) end
val () = int ((raise Shown.Stop) handle Colour.Stop => 4)
datatype colour = datatype Colour.t
val () = int (case Veiled.Green 5 of Red => 0 | Colour.Green n => n)

structure Outer = struct structure Inner = struct val x = 1 infix 5 ++ fun a ++ b = a + b end val x = 2 end
structure List = struct open List fun sum xs = foldl Outer.Inner.++ 0 xs end
local open Outer Outer.Inner in val () = int (List.sum (List.map (fn n => ++ (n, x)) [1, 2])) end
structure Outer = struct val x = 3 end and Old = Outer
val () = int (10 * Outer.x + Old.x)

structure K = SMLofNJ.Cont
val () = int (1 + K.callcc (fn k : int K.cont => 2 + K.throw k 3))
