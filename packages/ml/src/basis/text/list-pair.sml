structure ListPair = struct
  exception UnequalLengths
  (*: 'a list * 'b list -> ('a * 'b) list *)
  fun zip (x :: xs, y :: ys) = (x, y) :: zip (xs, ys) | zip _ = []
  fun zipEq (xs, ys) = if length xs = length ys then zip (xs, ys) else raise UnequalLengths
  (*: ('a * 'b) list -> 'a list * 'b list *)
  fun unzip pairs = List.foldr (fn ((x, y), (xs, ys)) => (x :: xs, y :: ys)) ([], []) pairs
  (*: ('a * 'b -> unit) -> 'a list * 'b list -> unit *)
  fun app f lists = List.app f (zip lists)
  fun appEq f lists = foldlEq (fn (x, y, ()) => f (x, y)) () lists
  (*: ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list *)
  fun map f lists = List.map f (zip lists)
  fun mapEq f lists = rev (foldlEq (fn (x, y, done) => f (x, y) :: done) [] lists)
  (*: ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c *)
  fun foldl f start lists = List.foldl (fn ((x, y), result) => f (x, y, result)) start (zip lists)
  fun foldr f start lists = List.foldr (fn ((x, y), result) => f (x, y, result)) start (zip lists)
  fun foldlEq f result (x :: xs, y :: ys) = foldlEq f (f (x, y, result)) (xs, ys)
    | foldlEq f result ([], []) = result
    | foldlEq f result _ = raise UnequalLengths
  fun foldrEq f start lists =
    List.foldr (fn ((x, y), result) => f (x, y, result)) start (zipEq lists)
  (*: ('a * 'b -> bool) -> 'a list * 'b list -> bool *)
  fun exists p lists = List.exists p (zip lists)
  fun all p lists = List.all p (zip lists)
  fun allEq p (xs, ys) = all p (xs, ys) andalso length xs = length ys
end
