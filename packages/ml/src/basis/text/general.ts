export const general = `
type unit
type exn
type order
con LESS : order
con EQUAL : order
con GREATER : order
exception Bind
exception Match
exception Chr
exception Div
exception Domain
exception Fail of string
exception Overflow
exception Size
exception Span
exception Subscript
val ! : 'a ref -> 'a
val := : 'a ref * 'a -> unit
val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
  fun (f o g) x = f (g x)
val before : 'a * unit -> 'a
  fun a before _ = a
val ignore : 'a -> unit
  fun ignore _ = ()
val exnName : exn -> string = Primitive.exceptionLabel
val exnMessage : exn -> string
  fun exnMessage (Fail message) = "Fail: " ^ message
    | exnMessage Div = "divide by zero"
    | exnMessage Subscript = "subscript out of bounds"
    | exnMessage Overflow = "overflow"
    | exnMessage Size = "size"
    | exnMessage Domain = "domain error"
    | exnMessage Match = "nonexhaustive match failure"
    | exnMessage Bind = "nonexhaustive binding failure"
    | exnMessage other = exnName other
`;

export const fn = `
from General take o
val id : 'a -> 'a
  fun id x = x
val const : 'a -> 'b -> 'a
  fun const x _ = x
val apply : ('a -> 'b) * 'a -> 'b
  fun apply (f, x) = f x
val curry : ('a * 'b -> 'c) -> 'a -> 'b -> 'c
  fun curry f x y = f (x, y)
val uncurry : ('a -> 'b -> 'c) -> 'a * 'b -> 'c
  fun uncurry f (x, y) = f x y
val flip : ('a * 'b -> 'c) -> 'b * 'a -> 'c
  fun flip f (x, y) = f (y, x)
`;

export const bool = `
type bool
con true : bool
con false : bool
val not : bool -> bool = Primitive.not
val toString : bool -> string
  fun toString b = if b then "true" else "false"
val fromString : string -> bool option
  fun fromString text =
    case String.tokens Char.isSpace (String.map Char.toLower text) of
      word :: _ =>
        if String.isPrefix "true" word then SOME true
        else if String.isPrefix "false" word then SOME false
        else NONE
    | [] => NONE
`;

export const option = `
type option
con NONE : 'a option
con SOME : 'a -> 'a option
exception Option
val getOpt : 'a option * 'a -> 'a
  fun getOpt (SOME x, _) = x | getOpt (NONE, default) = default
val isSome : 'a option -> bool
  fun isSome (SOME _) = true | isSome NONE = false
val isNone : 'a option -> bool
  fun isNone option = not (isSome option)
val valOf : 'a option -> 'a
  fun valOf (SOME x) = x | valOf NONE = raise Option
val filter : ('a -> bool) -> 'a -> 'a option
  fun filter p x = if p x then SOME x else NONE
val join : 'a option option -> 'a option
  fun join (SOME inner) = inner | join NONE = NONE
val app : ('a -> unit) -> 'a option -> unit
  fun app f (SOME x) = f x | app f NONE = ()
val map : ('a -> 'b) -> 'a option -> 'b option
  fun map f (SOME x) = SOME (f x) | map f NONE = NONE
val mapPartial : ('a -> 'b option) -> 'a option -> 'b option
  fun mapPartial f (SOME x) = f x | mapPartial f NONE = NONE
val compose : ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option
  fun compose (f, g) x = map f (g x)
val composePartial : ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option
  fun composePartial (f, g) x = mapPartial f (g x)
`;
