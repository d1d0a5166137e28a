structure List = struct
  datatype 'a list = nil | op :: of 'a * 'a list
  exception Empty
  (*: 'a list -> bool *)
  fun null [] = true | null (_ :: _) = false
  (*: 'a list -> 'a *)
  fun hd (x :: _) = x | hd [] = raise Empty
  (*: 'a list -> 'a list *)
  fun tl (_ :: xs) = xs | tl [] = raise Empty
  (*: 'a list -> 'a *)
  fun last [] = raise Empty | last (x :: xs) = if null xs then x else last xs
  (*: 'a list -> ('a * 'a list) option *)
  fun getItem [] = NONE | getItem (x :: xs) = SOME (x, xs)
  (*: 'a list -> int *)
  fun length list =
    let fun count [] n = n | count (_ :: xs) n = count xs (n + 1)
    in count list 0 end
  (*: 'a list * 'a list -> 'a list *)
  fun revAppend ([], ys) = ys | revAppend (x :: xs, ys) = revAppend (xs, x :: ys)
  (*: 'a list -> 'a list *)
  fun rev xs = revAppend (xs, [])
  (*: 'a list * 'a list -> 'a list *)
  fun op @ ([], ys) = ys | op @ (x :: xs, ys) = x :: xs @ ys
  (*: 'a list list -> 'a list *)
  fun concat [] = [] | concat (xs :: rest) = xs @ concat rest
  (*: 'a list * int -> 'a *)
  fun nth ([], _) = raise Subscript
    | nth (x :: xs, n) = if n = 0 then x else nth (xs, n - 1)
  (*: 'a list * int -> 'a list *)
  fun take (list, n) =
    if n = 0 then []
    else case list of [] => raise Subscript | x :: xs => x :: take (xs, n - 1)
  fun drop (list, n) =
    if n = 0 then list
    else case list of [] => raise Subscript | _ :: xs => drop (xs, n - 1)
  (*: ('a -> unit) -> 'a list -> unit *)
  fun app f [] = () | app f (x :: xs) = (f x; app f xs)
  (*: ('a -> 'b) -> 'a list -> 'b list *)
  fun map f [] = [] | map f (x :: xs) = f x :: map f xs
  (*: ('a -> 'b option) -> 'a list -> 'b list *)
  fun mapPartial f [] = []
    | mapPartial f (x :: xs) =
        case f x of SOME y => y :: mapPartial f xs | NONE => mapPartial f xs
  (*: ('a -> 'b list) -> 'a list -> 'b list *)
  fun concatMap f xs = concat (map f xs)
  (*: ('a -> bool) -> 'a list -> 'a option *)
  fun find p [] = NONE | find p (x :: xs) = if p x then SOME x else find p xs
  (*: ('a -> bool) -> 'a list -> 'a list *)
  fun filter p [] = []
    | filter p (x :: xs) = if p x then x :: filter p xs else filter p xs
  (*: ('a -> bool) -> 'a list -> 'a list * 'a list *)
  fun partition p list =
    let fun split ([], yes, no) = (rev yes, rev no)
          | split (x :: xs, yes, no) =
              if p x then split (xs, x :: yes, no) else split (xs, yes, x :: no)
    in split (list, [], []) end
  (*: ('a * 'b -> 'b) -> 'b -> 'a list -> 'b *)
  fun foldl f result [] = result | foldl f result (x :: xs) = foldl f (f (x, result)) xs
  fun foldr f result [] = result | foldr f result (x :: xs) = f (x, foldr f result xs)
  (*: ('a -> bool) -> 'a list -> bool *)
  fun exists p [] = false | exists p (x :: xs) = p x orelse exists p xs
  fun all p [] = true | all p (x :: xs) = p x andalso all p xs
  (*: int * (int -> 'a) -> 'a list *)
  fun tabulate (n, f) =
    let val n = Primitive.elementCount n
        fun from i = if i = n then [] else f i :: from (i + 1)
    in if n < 0 then raise Size else from 0 end
  (*: 'a list * int -> 'a *)
  fun sub place = nth place
  (*: 'a list * int -> 'a list * 'a list *)
  fun splitAt place = (take place, drop place)
  (*: 'a list * int * 'a -> 'a list *)
  fun update (xs, i, x) = take (xs, i) @ x :: drop (xs, i + 1)
  (*: (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b *)
  fun foldli f start xs =
    #2 (foldl (fn (x, (i, result)) => (i + 1, f (i, x, result))) (0, start) xs)
  fun foldri f start xs =
    #2 (foldr (fn (x, (i, result)) => (i - 1, f (i, x, result))) (length xs - 1, start) xs)
  (*: (int * 'a -> unit) -> 'a list -> unit *)
  fun appi f = foldli (fn (i, x, _) => f (i, x)) ()
  (*: (int * 'a -> 'b) -> 'a list -> 'b list *)
  fun mapi f xs = rev (foldli (fn (i, x, done) => f (i, x) :: done) [] xs)
  (*: (int * 'a -> bool) -> 'a list -> (int * 'a) option *)
  fun findi p xs = find p (mapi (fn entry => entry) xs)
  (*: ('a * 'a -> order) -> 'a list * 'a list -> order *)
  fun collate compare ([], ys) = if null ys then EQUAL else LESS
    | collate compare (_ :: _, []) = GREATER
    | collate compare (x :: xs, y :: ys) =
        case compare (x, y) of EQUAL => collate compare (xs, ys) | unequal => unequal
end
