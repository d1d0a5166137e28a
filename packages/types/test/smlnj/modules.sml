(*= structures *)
structure S = struct
  datatype 'a t = A | B of 'a
  fun get (B x) = x | get A = raise Empty
  structure Inner = struct datatype u = U val b = B U end
end
structure T = S
val b = S.Inner.b
val get = T.get
val same = [S.A, T.B 1]
(*= open *)
structure S = struct datatype t = A fun f A = 1 end
open S
val g = fn x => (f x, x)
(*= a transparent signature *)
signature STACK = sig type 'a t val empty : 'a t val push : 'a * 'a t -> 'a t end
structure Stack : STACK = struct type 'a t = 'a list val empty = [] val push = op :: val hidden = 1 end
val s = Stack.push (1, [2])
val n = length s
(*= an opaque signature *)
signature STACK = sig type 'a t val empty : 'a t val push : 'a * 'a t -> 'a t end
structure Stack :> STACK = struct type 'a t = 'a list val empty = [] val push = op :: end
val s = Stack.push (1, Stack.empty)
val push = Stack.push
(*= an opaque type is hidden *)
structure S :> sig type t val x : t end = struct type t = int val x = 1 end
val n = S.x + 1
(*= an opaque type has no equality *)
structure S :> sig type t val x : t end = struct type t = int val x = 1 end
val b = S.x = S.x
(*= eqtype *)
structure S :> sig eqtype t val x : t end = struct type t = int list val x = [1] end
val b = S.x = S.x
(*= an eqtype that is not one *)
structure S : sig eqtype t end = struct type t = int -> int end
(*= two opaque uses of a signature differ *)
signature T = sig type t val x : t end
structure Impl = struct type t = int val x = 1 end
structure A :> T = Impl
structure B :> T = Impl
val l = [A.x, B.x]
(*= a signature narrows a type *)
structure S : sig val id : int -> int val eq : ''a -> ''a end = struct fun id x = x val eq = id end
val id = S.id
val eq = S.eq
(*= a value less general than its specification *)
structure S : sig val f : 'a -> 'a end = struct fun f x = not x end
(*= a value that needs equality *)
structure S : sig val f : 'a -> bool end = struct fun f x = x = x end
(*= a weak value is not polymorphic *)
structure S : sig val r : 'a list ref end = struct val r = ref [] end
(*= a missing value *)
structure S : sig val x : int end = struct val y = 1 end
(*= a type of the wrong arity *)
structure S : sig type 'a t end = struct type t = int end
(*= a type that differs from its specification *)
structure S : sig type t = int end = struct type t = string end
(*= datatype and exception specifications *)
structure S :> sig datatype 'a t = A | B of 'a * 'a t exception E of int t end =
  struct datatype 'a t = B of 'a * 'a t | A exception E of int t end
fun head (S.B (x, _)) = x | head S.A = raise S.E S.A
val e = S.E
(*= a datatype with a constructor too many *)
structure S : sig datatype t = A end = struct datatype t = A | B end
(*= a constructor with another payload *)
structure S : sig datatype t = A of int end = struct datatype t = A of string end
(*= a value where an exception is specified *)
structure S : sig exception E end = struct val E = Div end
(*= where type and include *)
signature ORD = sig type t val less : t * t -> bool end
signature SHOWN = sig include ORD val show : t -> string end
structure I :> SHOWN where type t = int = struct type t = int val less = op < val show = Int.toString end
val b = I.less (1, 2)
val s = I.show 3
(*= a where type that is false *)
structure S :> sig type t end where type t = int = struct type t = string end
(*= functors *)
signature ORD = sig type t val less : t * t -> bool end
functor Set (O : ORD) :> sig type set val empty : set val add : O.t * set -> set val all : set -> O.t list end =
  struct type set = O.t list val empty = [] val add = op :: fun all s = s end
structure Ints = Set (struct type t = int val less = op < end)
val s = Ints.add (1, Ints.empty)
val n = 1 + hd (Ints.all s)
(*= functors are generative *)
functor F () = struct datatype t = A end
structure X = F ()
structure Y = F ()
val l = [X.A, Y.A]
(*= a functor's parameter is abstract *)
functor F (X : sig type t val x : t end) = struct val n = X.x + 1 end
(*= an argument that does not match *)
functor F (val n : int) = struct val m = n end
structure S = F (val n = "a")
(*= a functor passes its argument's types on *)
functor Wrap (type t val x : t) = struct datatype w = W of t val w = W x val y = x type u = t list end
structure S = Wrap (type t = int val x = 1)
val n = S.y + 1
val w = S.w
val l = 1 :: ([] : S.u)
(*= sharing *)
signature T = sig type t val x : t end
functor Pair (structure A : T structure B : T sharing type A.t = B.t) = struct val l = [A.x, B.x] end
functor Both (structure A : T structure B : T sharing A = B) = struct val l = [A.x, B.x] end
structure I = struct type t = int val x = 1 end
structure P = Pair (structure A = I structure B = I)
val n = foldl op + 0 P.l
(*= sharing that the argument breaks *)
signature T = sig type t end
functor Pair (structure A : T structure B : T sharing type A.t = B.t) = struct end
structure P = Pair (structure A = struct type t = int end structure B = struct type t = bool end)
(*= types that are not shared *)
signature T = sig type t val x : t end
functor Pair (structure A : T structure B : T) = struct val l = [A.x, B.x] end
(*= a monad with a type constructor *)
signature MONAD = sig type 'a t val unit : 'a -> 'a t val bind : 'a t -> ('a -> 'b t) -> 'b t end
functor Ops (M : MONAD) = struct fun join m = M.bind m (fn x => x) fun map f m = M.bind m (M.unit o f) end
structure Maybe = struct type 'a t = 'a option val unit = SOME fun bind m f = Option.mapPartial f m end
structure O = Ops (Maybe)
val n = valOf (O.join (SOME (SOME 1))) + 1
fun lengths m = isSome (O.map size m)
(*= shift and reset from callcc *)
functor Control (type ans) :> sig
  val reset : (unit -> ans) -> ans
  val shift : (('a -> ans) -> ans) -> 'a
end = struct
  val meta : (ans -> unit) ref = ref (fn _ => ())
  fun leave x = (!meta x; raise Match)
  fun reset t = callcc (fn k => let val m = !meta in meta := (fn r => (meta := m; throw k r)); leave (t ()) end)
  fun shift f = callcc (fn k => leave (f (fn v => reset (fn () => throw k v))))
end
structure C = Control (type ans = int)
val n = 1 + C.reset (fn () => 2 * C.shift (fn k => k (k 7)))
