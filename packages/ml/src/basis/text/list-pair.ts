export const listPair = `
exception UnequalLengths
val zip : 'a list * 'b list -> ('a * 'b) list
  fun zip (x :: xs, y :: ys) = (x, y) :: zip (xs, ys) | zip _ = []
val zipEq : 'a list * 'b list -> ('a * 'b) list
  fun zipEq (xs, ys) = if length xs = length ys then zip (xs, ys) else raise UnequalLengths
val unzip : ('a * 'b) list -> 'a list * 'b list
  fun unzip pairs = List.foldr (fn ((x, y), (xs, ys)) => (x :: xs, y :: ys)) ([], []) pairs
val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  fun app f lists = List.app f (zip lists)
val appEq : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  fun appEq f lists = foldlEq (fn (x, y, ()) => f (x, y)) () lists
val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  fun map f lists = List.map f (zip lists)
val mapEq : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  fun mapEq f lists = rev (foldlEq (fn (x, y, done) => f (x, y) :: done) [] lists)
val foldl : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  fun foldl f start lists = List.foldl (fn ((x, y), result) => f (x, y, result)) start (zip lists)
val foldr : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  fun foldr f start lists = List.foldr (fn ((x, y), result) => f (x, y, result)) start (zip lists)
val foldlEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  fun foldlEq f result (x :: xs, y :: ys) = foldlEq f (f (x, y, result)) (xs, ys)
    | foldlEq f result ([], []) = result
    | foldlEq f result _ = raise UnequalLengths
val foldrEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  fun foldrEq f start lists =
    List.foldr (fn ((x, y), result) => f (x, y, result)) start (zipEq lists)
val exists : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  fun exists p lists = List.exists p (zip lists)
val all : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  fun all p lists = List.all p (zip lists)
val allEq : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  fun allEq p (xs, ys) = all p (xs, ys) andalso length xs = length ys
`;
