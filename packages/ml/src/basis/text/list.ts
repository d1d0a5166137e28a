export const list = `
type list
con nil : 'a list
con :: : 'a * 'a list -> 'a list
exception Empty
val null : 'a list -> bool
  fun null [] = true | null (_ :: _) = false
val hd : 'a list -> 'a
  fun hd (x :: _) = x | hd [] = raise Empty
val tl : 'a list -> 'a list
  fun tl (_ :: xs) = xs | tl [] = raise Empty
val last : 'a list -> 'a
  fun last [] = raise Empty | last (x :: xs) = if null xs then x else last xs
val getItem : 'a list -> ('a * 'a list) option
  fun getItem [] = NONE | getItem (x :: xs) = SOME (x, xs)
val length : 'a list -> int
  fun length list =
    let fun count [] n = n | count (_ :: xs) n = count xs (n + 1)
    in count list 0 end
val revAppend : 'a list * 'a list -> 'a list
  fun revAppend ([], ys) = ys | revAppend (x :: xs, ys) = revAppend (xs, x :: ys)
val rev : 'a list -> 'a list
  fun rev xs = revAppend (xs, [])
val @ : 'a list * 'a list -> 'a list
  fun [] @ ys = ys | (x :: xs) @ ys = x :: xs @ ys
val concat : 'a list list -> 'a list
  fun concat [] = [] | concat (xs :: rest) = xs @ concat rest
val nth : 'a list * int -> 'a
  fun nth ([], _) = raise Subscript
    | nth (x :: xs, n) = if n = 0 then x else nth (xs, n - 1)
val take : 'a list * int -> 'a list
  fun take (list, n) =
    if n = 0 then []
    else case list of [] => raise Subscript | x :: xs => x :: take (xs, n - 1)
val drop : 'a list * int -> 'a list
  fun drop (list, n) =
    if n = 0 then list
    else case list of [] => raise Subscript | _ :: xs => drop (xs, n - 1)
val app : ('a -> unit) -> 'a list -> unit
  fun app f [] = () | app f (x :: xs) = (f x; app f xs)
val map : ('a -> 'b) -> 'a list -> 'b list
  fun map f [] = [] | map f (x :: xs) = f x :: map f xs
val mapPartial : ('a -> 'b option) -> 'a list -> 'b list
  fun mapPartial f [] = []
    | mapPartial f (x :: xs) =
        case f x of SOME y => y :: mapPartial f xs | NONE => mapPartial f xs
val concatMap : ('a -> 'b list) -> 'a list -> 'b list
  fun concatMap f xs = concat (map f xs)
val find : ('a -> bool) -> 'a list -> 'a option
  fun find p [] = NONE | find p (x :: xs) = if p x then SOME x else find p xs
val filter : ('a -> bool) -> 'a list -> 'a list
  fun filter p [] = []
    | filter p (x :: xs) = if p x then x :: filter p xs else filter p xs
val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
  fun partition p list =
    let fun split ([], yes, no) = (rev yes, rev no)
          | split (x :: xs, yes, no) =
              if p x then split (xs, x :: yes, no) else split (xs, yes, x :: no)
    in split (list, [], []) end
val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  fun foldl f result [] = result | foldl f result (x :: xs) = foldl f (f (x, result)) xs
val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  fun foldr f result [] = result | foldr f result (x :: xs) = f (x, foldr f result xs)
val exists : ('a -> bool) -> 'a list -> bool
  fun exists p [] = false | exists p (x :: xs) = p x orelse exists p xs
val all : ('a -> bool) -> 'a list -> bool
  fun all p [] = true | all p (x :: xs) = p x andalso all p xs
val tabulate : int * (int -> 'a) -> 'a list
  fun tabulate (n, f) =
    let fun from i = if i = n then [] else f i :: from (i + 1)
    in if n < 0 then raise Size else from 0 end
val sub : 'a list * int -> 'a
  fun sub place = nth place
val splitAt : 'a list * int -> 'a list * 'a list
  fun splitAt place = (take place, drop place)
val update : 'a list * int * 'a -> 'a list
  fun update (xs, i, x) = take (xs, i) @ x :: drop (xs, i + 1)
val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
  fun foldli f start xs =
    #2 (foldl (fn (x, (i, result)) => (i + 1, f (i, x, result))) (0, start) xs)
val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
  fun foldri f start xs =
    #2 (foldr (fn (x, (i, result)) => (i - 1, f (i, x, result))) (length xs - 1, start) xs)
val appi : (int * 'a -> unit) -> 'a list -> unit
  fun appi f = foldli (fn (i, x, _) => f (i, x)) ()
val mapi : (int * 'a -> 'b) -> 'a list -> 'b list
  fun mapi f xs = rev (foldli (fn (i, x, done) => f (i, x) :: done) [] xs)
val findi : (int * 'a -> bool) -> 'a list -> (int * 'a) option
  fun findi p xs = find p (mapi (fn entry => entry) xs)
val collate : ('a * 'a -> order) -> 'a list * 'a list -> order
  fun collate compare ([], ys) = if null ys then EQUAL else LESS
    | collate compare (_ :: _, []) = GREATER
    | collate compare (x :: xs, y :: ys) =
        case compare (x, y) of EQUAL => collate compare (xs, ys) | unequal => unequal
`;
