structure Char = struct
  type char = char
  type string = string
  val ord : char -> int = Primitive.ord
  val op < : char * char -> bool = Primitive.less
  val op > : char * char -> bool = Primitive.greater
  val op <= : char * char -> bool = Primitive.lessOrEqual
  val op >= : char * char -> bool = Primitive.greaterOrEqual
  val maxOrd : int = 255
  val minChar : char = Primitive.chr 0
  val maxChar : char = Primitive.chr maxOrd
  (*: int -> char *)
  fun chr code = if code < 0 orelse code > 255 then raise Chr else Primitive.chr code
  (*: char -> char *)
  fun succ c = chr (ord c + 1)
  fun pred c = chr (ord c - 1)
  (*: char * char -> order *)
  fun compare (a, b) = Int.compare (ord a, ord b)
  (*: string -> char -> bool *)
  fun contains text c = List.exists (fn other => other = c) (explode text)
  fun notContains text c = not (contains text c)
  (*: char -> bool *)
  fun isAscii c = ord c < 128
  fun isUpper c = #"A" <= c andalso c <= #"Z"
  fun isLower c = #"a" <= c andalso c <= #"z"
  fun isDigit c = #"0" <= c andalso c <= #"9"
  fun isAlpha c = isUpper c orelse isLower c
  fun isAlphaNum c = isAlpha c orelse isDigit c
  fun isHexDigit c = isDigit c orelse contains "abcdefABCDEF" c
  fun isSpace c = c = #" " orelse 9 <= ord c andalso ord c <= 13
  fun isPrint c = #" " <= c andalso c <= #"~"
  fun isGraph c = isPrint c andalso c <> #" "
  fun isPunct c = isGraph c andalso not (isAlphaNum c)
  fun isCntrl c = isAscii c andalso not (isPrint c)
  (*: char -> char *)
  fun toUpper c = if isLower c then Primitive.chr (ord c - 32) else c
  fun toLower c = if isUpper c then Primitive.chr (ord c + 32) else c
  (*: char -> string *)
  fun toString c = String.toString (str c)
end
