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

(* `answer` is the program's one answer type. *)
val prompt : (unit -> answer) -> answer = Operator.prompt
val reset : (unit -> answer) -> answer = Operator.reset
val control : (('a -> answer) -> answer) -> 'a = Operator.control
val shift : (('a -> answer) -> answer) -> 'a = Operator.shift
val abort : answer -> 'a = Operator.abort

(* An `'r tag` marks delimiters whose answers have the type `'r`. *)
type 'a tag = 'a tag
val newTag : unit -> 'r tag = Primitive.newTag
val defaultTag : answer tag = Operator.defaultTag
val promptAt : 'r tag -> (unit -> 'r) -> 'r = Operator.promptAt
val prompt0At : 'r tag -> (unit -> 'r) -> 'r = Operator.prompt0At
val handleAt : 'r tag -> (unit -> 'r) -> ((unit -> 'r) -> 'r) -> 'r = Operator.handleAt
val hasPrompt : 'r tag -> bool = Operator.hasPrompt
val abortAt : 'r tag -> (unit -> 'r) -> 'a = Operator.abortAt
val composableAt : 'r tag -> (('a -> 'r) -> 'a) -> 'a = Operator.composableAt
val controlAt : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.controlAt
val shiftAt : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.shiftAt
val control0At : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.control0At
val shift0At : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.shift0At
val callccAt : 'r tag -> ('a cont -> 'a) -> 'a = Operator.callccAt
val throwWith : 'a cont -> (unit -> 'a) -> 'b = Operator.throwWith

val dynamicWind : (unit -> 'b) -> (unit -> 'a) -> (unit -> 'c) -> 'a = Operator.dynamicWind

type 'a key = 'a key
val newKey : unit -> 'a key = Primitive.newKey
val withBinding : 'a key -> 'a -> (unit -> 'b) -> 'b = Operator.withBinding
val bindingOf : 'a key -> 'a -> 'a = Operator.bindingOf
