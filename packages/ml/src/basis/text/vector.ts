/** What vectors and arrays define alike, given their own `length`, `sub` and `fromList`. */
export const traversals = (type: "vector" | "array"): string => `
type ${type}
val maxLen : int
  val maxLen = 16777215
val tabulate : int * (int -> 'a) -> 'a ${type}
  fun tabulate (n, f) = if n > maxLen then raise Size else fromList (List.tabulate (n, f))
val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a ${type} -> 'b
  fun foldli f start items =
    let fun from (i, result) =
          if i = length items then result else from (i + 1, f (i, sub (items, i), result))
    in from (0, start) end
val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a ${type} -> 'b
  fun foldri f start items =
    let fun from (i, result) = if i < 0 then result else from (i - 1, f (i, sub (items, i), result))
    in from (length items - 1, start) end
val foldl : ('a * 'b -> 'b) -> 'b -> 'a ${type} -> 'b
  fun foldl f = foldli (fn (_, x, result) => f (x, result))
val foldr : ('a * 'b -> 'b) -> 'b -> 'a ${type} -> 'b
  fun foldr f = foldri (fn (_, x, result) => f (x, result))
val appi : (int * 'a -> unit) -> 'a ${type} -> unit
  fun appi f = foldli (fn (i, x, _) => f (i, x)) ()
val app : ('a -> unit) -> 'a ${type} -> unit
  fun app f = foldli (fn (_, x, _) => f x) ()
val findi : (int * 'a -> bool) -> 'a ${type} -> (int * 'a) option
  fun findi p items =
    let fun from i =
          if i = length items then NONE
          else let val entry = (i, sub (items, i))
               in if p entry then SOME entry else from (i + 1) end
    in from 0 end
val find : ('a -> bool) -> 'a ${type} -> 'a option
  fun find p items = Option.map (fn (_, x) => x) (findi (fn (_, x) => p x) items)
val exists : ('a -> bool) -> 'a ${type} -> bool
  fun exists p items = isSome (find p items)
val all : ('a -> bool) -> 'a ${type} -> bool
  fun all p items = not (exists (not o p) items)
`;

export const vector = `${traversals("vector")}
val fromList : 'a list -> 'a vector = Primitive.vectorOfList
val length : 'a vector -> int = Primitive.vectorSize
val sub : 'a vector * int -> 'a
  fun sub (items, i) =
    if i < 0 orelse i >= length items then raise Subscript else Primitive.vectorSub (items, i)
val mapi : (int * 'a -> 'b) -> 'a vector -> 'b vector
  fun mapi f items = tabulate (length items, fn i => f (i, sub (items, i)))
val map : ('a -> 'b) -> 'a vector -> 'b vector
  fun map f = mapi (fn (_, x) => f x)
val update : 'a vector * int * 'a -> 'a vector
  fun update (items, at, new) =
    (sub (items, at); mapi (fn (i, x) => if i = at then new else x) items)
val concat : 'a vector list -> 'a vector
  fun concat vectors = fromList (List.concatMap (foldr op :: []) vectors)
`;
