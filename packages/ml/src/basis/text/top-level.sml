type int = int
type string = string
type char = char
type bool = bool
type unit = unit
type exn = exn
type 'a list = 'a list
type 'a option = 'a option
type order = order
datatype 'a ref = ref of 'a
type 'a array = 'a array
type 'a vector = 'a vector
val op = : ''a * ''a -> bool = Primitive.equal
val op <> : ''a * ''a -> bool = Primitive.notEqual
val op < : 'ordered * 'ordered -> bool = Primitive.less
val op > : 'ordered * 'ordered -> bool = Primitive.greater
val op <= : 'ordered * 'ordered -> bool = Primitive.lessOrEqual
val op >= : 'ordered * 'ordered -> bool = Primitive.greaterOrEqual
open General
(*: from Bool take true false not *)
(*: from Int take + - * div mod ~ abs *)
(*: from Char take ord chr *)
(*: from String take ^ size str concat explode implode substring *)
(*: from Option take NONE SOME Option getOpt isSome valOf *)
(*: from List take nil :: Empty @ hd tl null length rev app map foldl foldr *)
(*: from TextIO take print *)
val vector : 'a list -> 'a vector = Primitive.vectorOfList
(*: from SMLofNJ.Cont take callcc throw *)
