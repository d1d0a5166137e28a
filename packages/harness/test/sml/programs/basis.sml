(* The Basis. basis.out is what SML/NJ 110.79 prints. *)
fun list show xs = "[" ^ String.concatWith "," (map show xs) ^ "]"
fun option show x = case x of SOME y => "SOME " ^ show y | NONE => "NONE"
fun pair (f, g) (a, b) = "(" ^ f a ^ "," ^ g b ^ ")"
fun order LESS = "LESS" | order EQUAL = "EQUAL" | order GREATER = "GREATER"
fun string text = "\"" ^ String.toString text ^ "\""
val (int, bool, ints) = (Int.toString, Bool.toString, list Int.toString)
fun line show thunks =
  print (String.concatWith " " (map (fn f => show (f ()) handle e => exnName e) thunks) ^ "\n")
fun all show values = print (String.concatWith " " (map show values) ^ "\n")
fun noisy n = (print (int n); n)
fun odd n = noisy n mod 2 = 1
val xs = [1, 2, 3]

val () = line int [fn () => hd xs, fn () => hd [], fn () => List.last xs, fn () => List.last [],
  fn () => length xs, fn () => List.nth (xs, 2), fn () => List.nth (xs, 3), fn () => List.nth (xs, ~1),
  fn () => foldl (fn (x, n) => 10 * n + noisy x) 0 xs, fn () => foldr (fn (x, n) => 10 * n + noisy x) 0 xs]
val () = line ints [fn () => tl xs, fn () => tl [], fn () => rev xs, fn () => List.revAppend (xs, [4]),
  fn () => List.concat [xs, [], [4]], fn () => List.take (xs, 2), fn () => List.take (xs, 4),
  fn () => List.take (xs, ~1), fn () => List.drop (xs, 3), fn () => List.drop (xs, 4),
  fn () => map noisy xs, fn () => List.filter odd xs, fn () => List.mapPartial (Option.filter odd) xs,
  fn () => List.tabulate (3, noisy), fn () => List.tabulate (~1, noisy)]
val () = all (pair (ints, ints)) [List.partition odd xs, ListPair.unzip [(1, 2), (3, 4)]]
val () = all (option int) [List.find (not o odd) xs, List.find odd [], Option.map #1 (List.getItem xs)]
val () = all bool [List.exists odd xs, List.all odd xs, null xs, null []]
val () = all (order o List.collate Int.compare) [([], []), ([1], xs), (xs, [1]), ([2], xs)]

fun add (a, b) = noisy (a + b)
val () = line ints [fn () => ListPair.map add (xs, [4, 5]), fn () => ListPair.mapEq add (xs, xs),
  fn () => map add (ListPair.zipEq (xs, [1])),
  fn () => ListPair.foldl (fn (a, b, c) => a :: b :: c) [] (xs, [4, 5]),
  fn () => ListPair.foldr (fn (a, b, c) => a :: b :: c) [] (xs, [4, 5]),
  fn () => ListPair.foldrEq (fn (a, b, c) => a :: b :: c) [] (xs, xs),
  fn () => (ListPair.app (ignore o add) (xs, xs); ListPair.appEq (ignore o add) (xs, [1]); [])]
val () = all bool [ListPair.all op = (xs, [1]), ListPair.allEq op = (xs, [1]), ListPair.exists op < (xs, [1, 3])]

val () = line int [fn () => valOf NONE, fn () => getOpt (NONE, 1), fn () => getOpt (SOME 2, 1)]
val () = all (option int) [Option.join (SOME (SOME 1)), Option.mapPartial Int.fromString (SOME "2"),
  Option.compose (~, Int.fromString) "3", Option.composePartial (Option.filter odd, Int.fromString) "4"]
val () = all (option int o Int.fromString) ["12", " \n~3x", "-4", "+5", "x1", "", "~", "1 2"]
val () = all (option bool o Bool.fromString) ["true", " falsehood", "yes", ""]
val () = all int [Int.min (1, 2), Int.max (1, 2), Int.sign ~5, Int.sign 0, abs ~5, Int.+ (1, 2)]
val () = all IntInf.toString [IntInf.pow (2, 100), IntInf.pow (5, ~1),
  #2 (IntInf.divMod (~7, 2)), #2 (IntInf.quotRem (~7, 2)), IntInf.fromInt 4]

val () = line string [fn () => substring ("hello", 1, 3), fn () => substring ("hello", 3, 3),
  fn () => String.extract ("hello", 2, NONE), fn () => String.extract ("hello", 6, NONE),
  fn () => str (String.sub ("hello", 4)), fn () => str (String.sub ("hello", 5)),
  fn () => concat ["a", "", "b"], fn () => String.map Char.toUpper "a1b", fn () => str (chr 256),
  fn () => String.translate (fn c => implode [c, Char.succ c]) "ax", fn () => "\a\n\^B\"\\\127",
  fn () => Char.toString #"\t", fn () => str (Char.pred Char.minChar)]
val () = all (list string) [String.fields Char.isPunct ",a,,b", String.tokens Char.isPunct ",a,,b"]
val () = all bool [String.isPrefix "he" "hello", String.isPrefix "hello!" "hello", String.isSuffix "lo" "hello",
  String.isSubstring "ll" "hello", String.isSubstring "lol" "hello", "Z" < "a"]
val () = all order [String.compare ("ab", "b"), Char.compare (#"b", #"a"), String.collate Char.compare ("a", "a")]
val () = all (fn test => int (foldl op + 0 (map ord (List.filter test (List.tabulate (128, chr))))))
  [Char.isAlpha, Char.isAlphaNum, Char.isAscii, Char.isCntrl, Char.isDigit, Char.isGraph, Char.isHexDigit,
   Char.isLower, Char.isPrint, Char.isPunct, Char.isSpace, Char.isUpper, Char.notContains "abc",
   fn c => Char.toLower c <> c]
val () = all exnMessage [Fail "x", Div, Subscript, Overflow, Size, Domain, Match, Bind, Empty]

val (v, a) = (vector xs, Array.tabulate (4, noisy))
fun elements v = Vector.foldr op :: [] v
val () = line (ints o elements) [fn () => Vector.map noisy v, fn () => Vector.mapi op * v,
  fn () => Vector.update (v, 1, 9), fn () => Vector.concat [v, v],
  fn () => (Array.update (a, 0, 7); Array.modifyi op + a; Array.vector a),
  fn () => (Array.copy {src = Array.array (2, 0), dst = a, di = 1}; Array.vector a),
  fn () => (Array.update (a, 4, 0); v), fn () => Array.vector (Array.array (~1, 0))]
val () = all bool [v = vector xs, a = a, Array.fromList xs = Array.fromList xs, Vector.all odd v, Array.exists odd a]
val () = all int [Vector.length v, Array.length a, Array.foldl op - 0 a, #1 (valOf (Vector.findi (fn (_, x) => x > 2) v))]
