(* The core language, (* nested comments *) included. core.out is what SML/NJ 110.79 prints. *)
fun say text = print (text ^ "\n")
val int = say o Int.toString
val bool = say o Bool.toString
fun ints xs = say (String.concatWith " " (map Int.toString xs))
fun noisy (text, x) = (print text; x);;

(* Constants *)
val () = ints [0x1F, ~0x10, 007, ~3, ~ 3, ord #"\^A", ord #"\065", ord #"\""]
val () = say "tab\there, \\ \"quoted\" (* no comment *), a \
             \gap"

(* Infixes *)
infix 6 -- infixr 6 ---
fun a -- b = a - b
fun op --- (a, b) = a - b
val () = ints [10 -- 3 -- 2, 10 --- 3 --- 2, 1 + 2 * 3 - 4 div 2, op -- (5, 1), foldl op + 0 [1, 2]]
infix 3 >>
fun (f >> g) x = g (f x)
val () = int (((fn x => x + 1) >> (fn x => x * 2)) 4)
val () = let infix 9 + in int (2 * 3 + 4) end
val () = int (2 * 3 + 4)
local infix 1 minus fun a minus b = a - b in infix 1 plus fun a plus b = a minus ~b end
val minus = 4
val () = int (minus plus 1)
nonfix plus
val () = int (plus (1, 2))
val () = ints (1 :: 2 :: [3] @ 4 :: nil)
val () = bool (true orelse false andalso false)
val () = bool (false orelse if 1 = 1 then true else false)

(* Order of evaluation *)
val {a, b, c} = {c = noisy ("c", 3), a = noisy ("a", 1), b = noisy ("b", 2)}
val () = ints [a, b, c, #2 (1, 2), #1 {2 = 5, 1 = 6}, #size {size = 7}]
val () = int (noisy ("f", fn x => x) (noisy ("x", 1)) + noisy ("y", 2))
val () = ints (noisy ("1", 1) :: noisy ("2", 2) :: [noisy ("3", 3), noisy ("4", 4)])
val () = int (noisy ("n", 7) div noisy ("d", 0) handle Div => ~1)
val () = ints [7 div ~2, 7 mod ~2, ~7 div 2, ~7 mod 2, Int.quot (~7, 2), Int.rem (~7, 2)]

(* Scope *)
val x = 1
val x = 2 and y = x
local val x = 10 val x_1 = 11 in val z = x + x_1 end
val () = ints [x, y, z]
val rec even = fn 0 => true | n => odd (n - 1) and odd : int -> bool = fn 0 => false | n => even (n - 1)
val () = bool (even 10)
fun 'a twice (f : 'a -> 'a) (x : 'a) : 'a = f (f x)
val () = int (twice (fn v => case (v, v + 1) of (arg, v) => arg + v) 1)
val () = let val print = fn n => int (n + 1) fun a + b = a * b in print (3 + 4) end
val () = let val loop = ref 0 in while !loop < 3 do (loop := !loop + 1; int (!loop)) end

(* Patterns *)
datatype shape = Dot | Line of int | Box of {w : int, h : int} | Pair of pair
withtype pair = shape * shape
fun area (Dot | Line _) = 0
  | area (Box {w = 1, ...}) = 100
  | area (Box {w, h : int as 2}) = w + h
  | area (Box {h, w}) = w * h
  | area (Pair ((Line n, Dot) | (Dot, Line n))) = n
  | area (Pair (p as (l, _))) = area l + area (#2 p)
val () = ints (map area [Dot, Box {w = 1, h = 5}, Box {w = 3, h = 2}, Box {w = 3, h = 4},
                         Pair (Dot, Line 8), Pair (Line 9, Dot), Pair (Box {w = 2, h = 3}, Line 1)])
fun swap (x, y) 0 = x - y | swap (y, x) _ = x - y
val () = ints [swap (5, 3) 0, swap (5, 3) 1]
fun order [] = "none" | order [_] = "one" | order [0, 0] = "zeros" | order (_ :: 0 :: _) = "second"
  | order (op :: (x, rest as y :: _)) = if x < y then order rest else "down"
val () = app (say o order) [[], [1], [0, 0], [1, 0], [1, 2, 3], [3, 2]]
fun kind ("", _, _) = 0 | kind (_, #"x", true) = 1 | kind ("a", _, false) = 2 | kind _ = 3
val () = ints (map kind [("", #"x", true), ("a", #"x", true), ("a", #"x", false), ("b", #"y", true)])
val () = int (case noisy ("once", (1, 2)) of both => case both of (p, _) => p + #2 both)
val ref (SOME inner) = ref (SOME 4)
val first :: (second, _) :: _ = [(1, 2), (3, 4)]
val () = ints [inner, #1 first, second]
fun partial 0 y = y
val () = let val waiting = partial 1 in say "not yet"; int (waiting 2) handle Match => say "Match" end
val () = let val [_] = [1, 2] in say "bound" end handle Bind => say "Bind"
val () = let exception Match in (fn 0 => ()) 1 handle Match => say "own" | _ => say "the Basis's" end
val () = ints (map (fn SOME n => n | NONE => 0) (map SOME [1, 2]) @ foldr op :: [] [3, 4])

(* Exceptions *)
exception A and B of int
exception C = B
fun classify e = case e of A => 0 | C 1 => 1 | B n => n | Fail _ => ~1 | _ => ~2
val () = ints (map classify [A, B 1, C 7, Fail "", Empty])
fun generate () = let exception E in (fn () => (raise E) : int, fn f => f () handle E => 1) end
val ((raise1, handle1), (raise2, _)) = (generate (), generate ())
val () = ints [handle1 raise1, handle1 raise2 handle _ => 2]
val () = int (((raise B 3) handle A => 0) handle e as B n => (say (exnName e); n))

abstype counter = Count of int with
  val zero = Count 0
  fun up (Count n) = Count (n + 1)
  fun read (Count n) = n
end
val () = int ((fn Count => Count) (read (up zero)))
