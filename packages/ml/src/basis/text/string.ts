export const string = `
type string
type char
val size : string -> int = Primitive.size
val ^ : string * string -> string = Primitive.concat
val str : char -> string = Primitive.str
val explode : string -> char list = Primitive.explode
val implode : char list -> string = Primitive.implode
val toString : string -> string = Primitive.escapeString
val < : string * string -> bool = Primitive.less
val > : string * string -> bool = Primitive.greater
val <= : string * string -> bool = Primitive.lessOrEqual
val >= : string * string -> bool = Primitive.greaterOrEqual
val compare : string * string -> order
  fun compare (a, b) = if a < b then LESS else if a > b then GREATER else EQUAL
val collate : (char * char -> order) -> string * string -> order
  fun collate compare (a, b) = List.collate compare (explode a, explode b)
val sub : string * int -> char
  fun sub (text, i) =
    if i < 0 orelse i >= size text then raise Subscript else Primitive.charAt (text, i)
val substring : string * int * int -> string
  fun substring (text, i, n) =
    if i < 0 orelse n < 0 orelse i + n > size text then raise Subscript
    else Primitive.substring (text, i, n)
val extract : string * int * int option -> string
  fun extract (text, i, n) = substring (text, i, getOpt (n, size text - i))
val concat : string list -> string
  fun concat [] = "" | concat (text :: rest) = text ^ concat rest
val concatWith : string -> string list -> string
  fun concatWith separator [] = ""
    | concatWith separator (text :: rest) =
        if null rest then text else text ^ separator ^ concatWith separator rest
val concatWithMap : string -> ('a -> string) -> 'a list -> string
  fun concatWithMap separator f xs = concatWith separator (List.map f xs)
val map : (char -> char) -> string -> string
  fun map f text = implode (List.map f (explode text))
val translate : (char -> string) -> string -> string
  fun translate f text = concat (List.map f (explode text))
val fields : (char -> bool) -> string -> string list
  fun fields isDelimiter text =
    let fun split ([], field) = [implode (rev field)]
          | split (c :: cs, field) =
              if isDelimiter c then implode (rev field) :: split (cs, [])
              else split (cs, c :: field)
    in split (explode text, []) end
val tokens : (char -> bool) -> string -> string list
  fun tokens isDelimiter text = List.filter (fn field => field <> "") (fields isDelimiter text)
val isPrefix : string -> string -> bool
  fun isPrefix part text = size part <= size text andalso substring (text, 0, size part) = part
val isSuffix : string -> string -> bool
  fun isSuffix part text =
    size part <= size text andalso extract (text, size text - size part, NONE) = part
val isSubstring : string -> string -> bool
  fun isSubstring part text =
    let val (n, last) = (size part, size text - size part)
        fun from i = i <= last andalso (substring (text, i, n) = part orelse from (i + 1))
    in from 0 end
`;

export const stringCvt = `
type radix
con BIN : radix
con OCT : radix
con DEC : radix
con HEX : radix
val padLeft : char -> int -> string -> string
  fun padLeft c width text = padRight c (width - size text) "" ^ text
val padRight : char -> int -> string -> string
  fun padRight c width text =
    text ^ implode (List.tabulate (Int.max (0, width - size text), fn _ => c))
`;
