(* Integers are exact. The bounds are SML/NJ's, for programs that use them as infinities. *)
structure Int = struct
  type int = int
  val op + : int * int -> int = Primitive.add
  val op - : int * int -> int = Primitive.subtract
  val op * : int * int -> int = Primitive.multiply
  val op div : int * int -> int = Operator.div
  val op mod : int * int -> int = Operator.mod
  val quot : int * int -> int = Operator.quot
  val rem : int * int -> int = Operator.rem
  val ~ : int -> int = Primitive.negate
  val abs : int -> int = Primitive.abs
  val op < : int * int -> bool = Primitive.less
  val op > : int * int -> bool = Primitive.greater
  val op <= : int * int -> bool = Primitive.lessOrEqual
  val op >= : int * int -> bool = Primitive.greaterOrEqual
  val toString : int -> string = Primitive.intToString
  (*: int * int -> order *)
  fun compare (a, b) = if a < b then LESS else if a > b then GREATER else EQUAL
  (*: int * int -> int *)
  fun min (a, b) = if a < b then a else b
  fun max (a, b) = if a > b then a else b
  (*: int -> int *)
  fun sign n = if n < 0 then ~1 else if n > 0 then 1 else 0
  (*: int * int -> bool *)
  fun sameSign (a, b) = sign a = sign b
  (*: int -> int *)
  fun toInt n = n
  fun fromInt n = n
  fun toLarge n = n
  fun fromLarge n = n
  val precision : int option = SOME 31
  val minInt : int option = SOME ~1073741824
  val maxInt : int option = SOME 1073741823
  (*: radix -> int -> string *)
  fun fmt radix n =
    let
      val base =
        case radix of
          StringCvt.BIN => 2 | StringCvt.OCT => 8 | StringCvt.DEC => 10 | StringCvt.HEX => 16
      fun digits (n, later) =
        let val all = String.sub ("0123456789ABCDEF", n mod base) :: later
        in if n < base then implode all else digits (n div base, all) end
    in if n < 0 then "~" ^ digits (~n, []) else digits (n, []) end
  (*: string -> int option *)
  fun fromString text =
    let
      fun digits (c :: cs, n) = if Char.isDigit c then digits (cs, 10 * n + ord c - 48) else n
        | digits ([], n) = n
      fun unsigned (all as c :: _) = if Char.isDigit c then SOME (digits (all, 0)) else NONE
        | unsigned [] = NONE
      fun signed (c :: cs) =
            if Char.isSpace c then signed cs
            else if c = #"~" orelse c = #"-" then Option.map ~ (unsigned cs)
            else unsigned (if c = #"+" then cs else c :: cs)
        | signed [] = NONE
    in signed (explode text) end
end

structure IntInf = struct
  type int = int
  open Int
  val precision : int option = NONE
  val minInt : int option = NONE
  val maxInt : int option = NONE
  (*: int * int -> int * int *)
  fun divMod (a, b) = (a div b, a mod b)
  fun quotRem (a, b) = (quot (a, b), rem (a, b))
  (*: int * int -> int *)
  fun pow (base, n) =
    if n < 0 then (if base = 0 then raise Div else if abs base = 1 then pow (base, ~n) else 0)
    else if n = 0 then 1
    else let val half = pow (base, n div 2)
         in if n mod 2 = 0 then half * half else half * half * base end
end

structure LargeInt = IntInf
