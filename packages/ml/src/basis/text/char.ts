export const char = `
type char
type string
val ord : char -> int = Primitive.ord
val < : char * char -> bool = Primitive.less
val > : char * char -> bool = Primitive.greater
val <= : char * char -> bool = Primitive.lessOrEqual
val >= : char * char -> bool = Primitive.greaterOrEqual
val maxOrd : int
  val maxOrd = 255
val minChar : char
  val minChar = Primitive.chr 0
val maxChar : char
  val maxChar = Primitive.chr maxOrd
val chr : int -> char
  fun chr code = if code < 0 orelse code > 255 then raise Chr else Primitive.chr code
val succ : char -> char
  fun succ c = chr (ord c + 1)
val pred : char -> char
  fun pred c = chr (ord c - 1)
val compare : char * char -> order
  fun compare (a, b) = Int.compare (ord a, ord b)
val contains : string -> char -> bool
  fun contains text c = List.exists (fn other => other = c) (explode text)
val notContains : string -> char -> bool
  fun notContains text c = not (contains text c)
val isAscii : char -> bool
  fun isAscii c = ord c < 128
val isUpper : char -> bool
  fun isUpper c = #"A" <= c andalso c <= #"Z"
val isLower : char -> bool
  fun isLower c = #"a" <= c andalso c <= #"z"
val isDigit : char -> bool
  fun isDigit c = #"0" <= c andalso c <= #"9"
val isAlpha : char -> bool
  fun isAlpha c = isUpper c orelse isLower c
val isAlphaNum : char -> bool
  fun isAlphaNum c = isAlpha c orelse isDigit c
val isHexDigit : char -> bool
  fun isHexDigit c = isDigit c orelse contains "abcdefABCDEF" c
val isSpace : char -> bool
  fun isSpace c = c = #" " orelse 9 <= ord c andalso ord c <= 13
val isPrint : char -> bool
  fun isPrint c = #" " <= c andalso c <= #"~"
val isGraph : char -> bool
  fun isGraph c = isPrint c andalso c <> #" "
val isPunct : char -> bool
  fun isPunct c = isGraph c andalso not (isAlphaNum c)
val isCntrl : char -> bool
  fun isCntrl c = isAscii c andalso not (isPrint c)
val toUpper : char -> char
  fun toUpper c = if isLower c then Primitive.chr (ord c - 32) else c
val toLower : char -> char
  fun toLower c = if isUpper c then Primitive.chr (ord c + 32) else c
val toString : char -> string
  fun toString c = String.toString (str c)
`;
