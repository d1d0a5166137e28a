(* What vectors and arrays define alike, given their own `length`, `sub` and `fromList`. *)
functor Traversals (type 'a sequence) = struct
  type 'a sequence = 'a sequence
  val maxLen : int = 16777215
  (*: int * (int -> 'a) -> 'a sequence *)
  fun tabulate (n, f) = if n > maxLen then raise Size else fromList (List.tabulate (n, f))
  (*: (int * 'a * 'b -> 'b) -> 'b -> 'a sequence -> 'b *)
  fun foldli f start items =
    let fun from (i, result) =
          if i = length items then result else from (i + 1, f (i, sub (items, i), result))
    in from (0, start) end
  fun foldri f start items =
    let fun from (i, result) = if i < 0 then result else from (i - 1, f (i, sub (items, i), result))
    in from (length items - 1, start) end
  (*: ('a * 'b -> 'b) -> 'b -> 'a sequence -> 'b *)
  fun foldl f = foldli (fn (_, x, result) => f (x, result))
  fun foldr f = foldri (fn (_, x, result) => f (x, result))
  (*: (int * 'a -> unit) -> 'a sequence -> unit *)
  fun appi f = foldli (fn (i, x, _) => f (i, x)) ()
  (*: ('a -> unit) -> 'a sequence -> unit *)
  fun app f = foldli (fn (_, x, _) => f x) ()
  (*: (int * 'a -> bool) -> 'a sequence -> (int * 'a) option *)
  fun findi p items =
    let fun from i =
          if i = length items then NONE
          else let val entry = (i, sub (items, i))
               in if p entry then SOME entry else from (i + 1) end
    in from 0 end
  (*: ('a -> bool) -> 'a sequence -> 'a option *)
  fun find p items = Option.map (fn (_, x) => x) (findi (fn (_, x) => p x) items)
  (*: ('a -> bool) -> 'a sequence -> bool *)
  fun exists p items = isSome (find p items)
  fun all p items = not (exists (not o p) items)
end

(* An array is a vector of refs. *)
structure Array = struct
  (*: include Traversals of array *)
  type 'a vector = 'a vector
  (*: 'a list -> 'a array *)
  fun fromList xs = Vector.fromList (List.map ref xs)
  (*: int * 'a -> 'a array *)
  fun array (n, x) = tabulate (n, fn _ => x)
  val length : 'a array -> int = Primitive.vectorSize
  (*: 'a array * int -> 'a *)
  fun sub place = !(Vector.sub place)
  (*: 'a array * int * 'a -> unit *)
  fun update (items, i, x) = Vector.sub (items, i) := x
  (*: 'a array -> 'a vector *)
  fun vector items = Vector.map ! items
  (*: (int * 'a -> 'a) -> 'a array -> unit *)
  fun modifyi f items = appi (fn (i, x) => update (items, i, f (i, x))) items
  (*: ('a -> 'a) -> 'a array -> unit *)
  fun modify f = modifyi (fn (_, x) => f x)
  (*: {src : 'a array, dst : 'a array, di : int} -> unit *)
  fun copy {src, dst, di} =
    if di < 0 orelse di + length src > length dst then raise Subscript
    else appi (fn (i, x) => update (dst, di + i, x)) src
end

structure Vector = struct
  (*: include Traversals of vector *)
  val fromList : 'a list -> 'a vector = Primitive.vectorOfList
  val length : 'a vector -> int = Primitive.vectorSize
  (*: 'a vector * int -> 'a *)
  fun sub (items, i) =
    if i < 0 orelse i >= length items then raise Subscript else Primitive.vectorSub (items, i)
  (*: (int * 'a -> 'b) -> 'a vector -> 'b vector *)
  fun mapi f items = tabulate (length items, fn i => f (i, sub (items, i)))
  (*: ('a -> 'b) -> 'a vector -> 'b vector *)
  fun map f = mapi (fn (_, x) => f x)
  (*: 'a vector * int * 'a -> 'a vector *)
  fun update (items, at, new) =
    (sub (items, at); mapi (fn (i, x) => if i = at then new else x) items)
  (*: 'a vector list -> 'a vector *)
  fun concat vectors = fromList (List.concatMap (foldr op :: []) vectors)
end
