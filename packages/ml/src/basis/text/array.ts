import { traversals } from "./vector.ts";

/** An array is a vector of refs. */
export const array = `${traversals("array")}
type vector
val fromList : 'a list -> 'a array
  fun fromList xs = Vector.fromList (List.map ref xs)
val array : int * 'a -> 'a array
  fun array (n, x) = tabulate (n, fn _ => x)
val length : 'a array -> int = Primitive.vectorSize
val sub : 'a array * int -> 'a
  fun sub place = !(Vector.sub place)
val update : 'a array * int * 'a -> unit
  fun update (items, i, x) = Vector.sub (items, i) := x
val vector : 'a array -> 'a vector
  fun vector items = Vector.map ! items
val modifyi : (int * 'a -> 'a) -> 'a array -> unit
  fun modifyi f items = appi (fn (i, x) => update (items, i, f (i, x))) items
val modify : ('a -> 'a) -> 'a array -> unit
  fun modify f = modifyi (fn (_, x) => f x)
val copy : {src : 'a array, dst : 'a array, di : int} -> unit
  fun copy {src, dst, di} =
    if di < 0 orelse di + length src > length dst then raise Subscript
    else appi (fn (i, x) => update (dst, di + i, x)) src
`;
