(*= combinators *)
fun id x = x
fun const x _ = x
fun s f g x = f x (g x)
fun flip f (a, b) = f (b, a)
fun compose (f, g) = fn x => f (g x)
val twice = fn f => f o f
(*= let polymorphism *)
val pair = let fun id x = x in (id 1, id "a") end
fun wrap x = let val dup = fn y => (x, y) in (dup 1, dup true) end
(*= lambda-bound variables are monomorphic *)
fun both f = (f 1, f "a")
(*= a let-bound alias of a parameter is monomorphic *)
fun both f = let val g = f in (g 1, g "a") end
(*= a variable tied to a parameter is not generalised *)
fun both f = let val g = fn x => f x in (g 1, g "a") end
(*= self application *)
fun omega x = x x
(*= recursion is monomorphic *)
fun f x = (f 1; f "a"; x)
(*= mutual recursion *)
fun even 0 = true | even n = odd (n - 1)
and odd 0 = false | odd n = even (n - 1)
fun take [] = [] | take (x :: r) = x :: skip r
and skip [] = [] | skip (_ :: r) = take r
val rec count : 'a list -> int = fn [] => 0 | _ :: r => 1 + count r
(*= simultaneous bindings *)
val x = 1
val x = "a" and y = x
(*= patterns *)
fun zip (x :: xs, y :: ys) = (x, y) :: zip (xs, ys) | zip _ = []
fun dedup (x :: (rest as y :: _)) = if x = y then dedup rest else x :: dedup rest | dedup l = l
fun vowel (#"a" | #"e") = true | vowel _ = false
fun either ((SOME x, _) | (_, SOME x)) = [x] | either _ = []
val (a, [b], {c, d = SOME e}) = (1, ["b"], {c = #"c", d = SOME ()})
fun get (ref x) = x
(*= polymorphic patterns *)
val (f, g) = (fn x => x, fn (_, y) => y)
val SOME h = SOME (fn x => [x])
(*= alternatives that disagree *)
fun f ((x : int, _) | (_, x : string)) = 0
(*= clauses that disagree *)
fun f 0 = "zero"
  | f n = n
(*= a constructor without its operand *)
fun f SOME = 1
(*= a constructor with an operand too many *)
fun f (NONE x) = 1
(*= a test that is no boolean *)
val x = if 1 then 2 else 3
(*= branches that disagree *)
fun f b = if b then 1 else "one"
(*= a mixed list *)
val l = [1, 2, "three"]
(*= a tail that is no list *)
val l = 1 :: 2
(*= applying a number *)
val x = 3 4
(*= tuples of two lengths *)
val (a, b) = (1, 2, 3)
(*= loops and sequences *)
fun sum n =
  let val i = ref 0 val total = ref 0
  in while !i < n andalso true do (i := !i + 1; total := !total + !i); !total end
fun tap f x = (f x; x)
fun any (a, b) = a orelse b
(*= a loop whose test is no boolean *)
fun f () = while 0 do ()
(*= records *)
val p = {y = "a", x = 1, 10 = (), 9 = true}
val t = {2 = "b", 1 = 1}
val one = {1 = 1}
fun norm {x, y} = x * x + y * y
fun name (r : {name : string, age : int}) = #name r
fun age ({age, ...} : {name : 'a, age : 'b}) = age
val firsts = map #1 [(1, "a")]
(*= a flexible record settled later *)
fun f r = (#a r + #b r; r = {a = 1, b = 2, c = "c"})
(*= an unresolved flexible record *)
fun name r = #name r
(*= an unresolved flexible pattern *)
fun f {a, ...} = a + 1
(*= a missing field *)
val x = #z {x = 1, y = 2}
(*= a field with two types *)
fun f r = (#a r + 1; #a r ^ ""; r : {a : int})
(*= a record in its own field *)
fun f r = [r, #a r]
(*= records with different labels *)
val same = {a = 1} = {b = 1}
(*= equality types *)
fun member (x, l) = List.exists (fn y => x = y) l
fun lookup _ [] = NONE | lookup k ((k', v) :: r) = if k <> k' then lookup k r else SOME v
fun sameCell (a : (int -> int) ref, b) = a = b
fun samePair (a, b) c = (a, [b]) = c
(*= functions have no equality *)
val b = (fn x => x) = (fn x => x)
(*= exceptions have no equality *)
val b = Fail "a" = Fail "a"
(*= equality of datatypes *)
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
datatype cell = Cell of (int -> int) ref
fun isLeaf t = t = Leaf
fun same (a : cell, b) = a = b
(*= a datatype that holds a function has no equality *)
datatype a = A of b | End and b = B of c and c = C of int -> int
val b = End = End
(*= a written variable has no equality *)
fun same (x : 'a, y) = x = y
(*= overloading *)
fun less (a, b) = a < b
fun earlier (a : string, b) = a <= b
fun upper c = c >= #"A"
val inner = let fun more (a, b) = a > b in more ("a", "b") end
fun double x = x + x
(*= overloading is not polymorphism *)
val both = let fun less (a, b) = a < b in (less (1, 2), less ("a", "b")) end
(*= overloading defaults at the top level *)
fun less (a, b) = a < b
val b = less ("a", "b")
(*= lists are not ordered *)
val b = [1] < [2]
(*= annotations *)
fun f (x : int) y : string = y
val g = (fn x => x) : bool -> bool
val e : int list = []
fun h (x : 'b) (y : ''a) z = (z, y, x)
(*= a false annotation *)
val x : string = 1
(*= a written variable is rigid *)
fun f (x : 'a) = not x
(*= two written variables differ *)
fun f (x : 'a, y : 'b) = [x, y]
(*= explicit type variables *)
fun 'a f (x : 'a) = let val y : 'a = x in [y] end
fun ('a, 'b) swap (x : 'a, y : 'b) = (y, x)
val n = let val id : 'a -> 'a = fn z => z in id id 1 end
fun old (x : '1a) = ref x
(*= a variable is scoped at the outermost declaration *)
val x = (let val id : 'a -> 'a = fn z => z in id id end; fn z => z : 'a)
(*= a written variable cannot escape *)
fun f x = let val y : 'a = x in y end
(*= a written variable in an expansive binding *)
val r : 'a list ref = ref []
(*= the value restriction *)
val empty = []
val nested = SOME ([], fn x => x)
val cell = ref []
val mapped = map (fn x => x)
fun eta l = map (fn x => x) l
(*= a polymorphic ref *)
val n = let val r = ref (fn x => x) in r := (fn n => n + 1); !r true end
(*= an application is not generalised *)
val p = let val f = (fn x => x) (fn x => x) in (f 1, f true) end
(*= an alias of a weak variable stays weak *)
val p = let val r = ref [] val s = r in s := [1]; s := [true] end
(*= a ref inside a constructor is not a value *)
val p = let val c = SOME (ref []) in valOf c := [1]; valOf c := [true] end
(*= datatypes *)
datatype ('a, 'b) either = Left of 'a | Right of 'b
datatype expr = Num of int | Let of binding list * expr withtype binding = string * expr
fun either (f, _) (Left a) = f a | either (_, g) (Right b) = g b
val lefts = map Left [1] : (int, unit -> unit) either list
val mk = Let
datatype maybe = datatype option
val some = SOME 1
(*= datatypes are generative *)
datatype t = A
val a = A
datatype t = A
val l = [a, A]
(*= a nested datatype *)
datatype 'a nest = Nil | Cons of 'a * ('a * 'a) nest
val n = Cons (1, Cons ((2, 3), Nil))
(*= a type that leaves its scope *)
val a = let datatype t = A in A end
(*= abbreviations *)
type point = int * int
type 'a pair = 'a * 'a
type 'a ignored = int
val origin : point = (0, 0)
fun swap ((a, b) : 'a pair) = (b, a)
val sum = op + origin
val n = (1 : string ignored) + (2 : bool ignored)
(*= a recursive abbreviation *)
type t = t list
(*= a type with too few operands *)
val l : list = []
(*= a free variable in a datatype *)
datatype t = A of 'a
(*= abstype *)
abstype set = Set of int list
with val empty = Set [] fun add (x, Set l) = Set (x :: l) fun same (a : set, b) = a = b end
val one = add (1, empty)
(*= an abstype has no equality *)
abstype t = T with val t = T end
val b = t = t
(*= local *)
local val secret = "s" fun helper x = x in fun shown y = (helper y, secret) end
(*= exceptions *)
exception Oops of int * string
exception Alias = Oops
fun fail x = raise Oops (x, "")
fun guard f x = SOME (f x) handle Alias _ => NONE | Fail s => raise Div
fun carry (x : 'a) = let exception Found of 'a in (raise Found x) handle Found y => y end
(*= raising a number *)
fun f () = raise 1
(*= a handler of another type *)
val x = 1 handle Div => "a"
(*= a handler that matches a number *)
val x = 1 handle 0 => 2
(*= a polymorphic exception *)
exception E of 'a
(*= infixes *)
infixr 5 ++
fun xs ++ ys = foldr op :: ys xs
infix 1 |>
fun x |> f = f x
val s = [1] ++ [2] |> map Int.toString |> String.concatWith ","
(*= the Basis *)
fun total l = foldl op + 0 l
val shout = implode o map Char.toUpper o explode
fun keep p = List.filter (not o p)
fun sort3 (a, b) = case Int.compare (a, b) of LESS => a | _ => b
fun pairs (a, b) = ListPair.zip (rev a, b @ b)
fun default x = getOpt (x, size "")
