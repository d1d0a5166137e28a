structure Option = struct
  datatype 'a option = NONE | SOME of 'a
  exception Option
  (*: 'a option * 'a -> 'a *)
  fun getOpt (SOME x, _) = x | getOpt (NONE, default) = default
  (*: 'a option -> bool *)
  fun isSome (SOME _) = true | isSome NONE = false
  fun isNone option = not (isSome option)
  (*: 'a option -> 'a *)
  fun valOf (SOME x) = x | valOf NONE = raise Option
  (*: ('a -> bool) -> 'a -> 'a option *)
  fun filter p x = if p x then SOME x else NONE
  (*: 'a option option -> 'a option *)
  fun join (SOME inner) = inner | join NONE = NONE
  (*: ('a -> unit) -> 'a option -> unit *)
  fun app f (SOME x) = f x | app f NONE = ()
  (*: ('a -> 'b) -> 'a option -> 'b option *)
  fun map f (SOME x) = SOME (f x) | map f NONE = NONE
  (*: ('a -> 'b option) -> 'a option -> 'b option *)
  fun mapPartial f (SOME x) = f x | mapPartial f NONE = NONE
  (*: ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option *)
  fun compose (f, g) x = map f (g x)
  (*: ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option *)
  fun composePartial (f, g) x = mapPartial f (g x)
end
