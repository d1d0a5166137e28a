structure String = struct
  type string = string
  type char = char
  val size : string -> int = Primitive.size
  val op ^ : string * string -> string = Primitive.concat
  val str : char -> string = Primitive.str
  val explode : string -> char list = Primitive.explode
  val implode : char list -> string = Primitive.implode
  val toString : string -> string = Primitive.escapeString
  val op < : string * string -> bool = Primitive.less
  val op > : string * string -> bool = Primitive.greater
  val op <= : string * string -> bool = Primitive.lessOrEqual
  val op >= : string * string -> bool = Primitive.greaterOrEqual
  (*: string * string -> order *)
  fun compare (a, b) = if a < b then LESS else if a > b then GREATER else EQUAL
  (*: (char * char -> order) -> string * string -> order *)
  fun collate compare (a, b) = List.collate compare (explode a, explode b)
  (*: string * int -> char *)
  fun sub (text, i) =
    if i < 0 orelse i >= size text then raise Subscript else Primitive.charAt (text, i)
  (*: string * int * int -> string *)
  fun substring (text, i, n) =
    if i < 0 orelse n < 0 orelse i + n > size text then raise Subscript
    else Primitive.substring (text, i, n)
  (*: string * int * int option -> string *)
  fun extract (text, i, n) = substring (text, i, getOpt (n, size text - i))
  (*: string list -> string *)
  fun concat [] = "" | concat (text :: rest) = text ^ concat rest
  (*: string -> string list -> string *)
  fun concatWith separator [] = ""
    | concatWith separator (text :: rest) =
        if null rest then text else text ^ separator ^ concatWith separator rest
  (*: string -> ('a -> string) -> 'a list -> string *)
  fun concatWithMap separator f xs = concatWith separator (List.map f xs)
  (*: (char -> char) -> string -> string *)
  fun map f text = implode (List.map f (explode text))
  (*: (char -> string) -> string -> string *)
  fun translate f text = concat (List.map f (explode text))
  (*: (char -> bool) -> string -> string list *)
  fun fields isDelimiter text =
    let fun split ([], field) = [implode (rev field)]
          | split (c :: cs, field) =
              if isDelimiter c then implode (rev field) :: split (cs, [])
              else split (cs, c :: field)
    in split (explode text, []) end
  fun tokens isDelimiter text = List.filter (fn field => field <> "") (fields isDelimiter text)
  (*: string -> string -> bool *)
  fun isPrefix part text = size part <= size text andalso substring (text, 0, size part) = part
  fun isSuffix part text =
    size part <= size text andalso extract (text, size text - size part, NONE) = part
  fun isSubstring part text =
    let val (n, last) = (size part, size text - size part)
        fun from i = i <= last andalso (substring (text, i, n) = part orelse from (i + 1))
    in from 0 end
end

structure StringCvt = struct
  datatype radix = BIN | OCT | DEC | HEX
  (*: char -> int -> string -> string *)
  fun padLeft c width text = padRight c (width - size text) "" ^ text
  fun padRight c width text =
    text ^ implode (List.tabulate (Int.max (0, width - size text), fn _ => c))
end
