(* Delimited control, winds and dynamic binding. The operators on a `cont` are in discipline-*.sml. *)

(* `answer` is the answer type of the default tag, at which these work. *)
val prompt : (unit -> answer) -> answer = Operator.prompt
val reset : (unit -> answer) -> answer = Operator.reset
val prompt0 : (unit -> answer) -> answer = Operator.prompt0
val reset0 : (unit -> answer) -> answer = Operator.reset0
val control : (('a -> answer) -> answer) -> 'a = Operator.control
val shift : (('a -> answer) -> answer) -> 'a = Operator.shift
val control0 : (('a -> answer) -> answer) -> 'a = Operator.control0
val shift0 : (('a -> answer) -> answer) -> 'a = Operator.shift0
val abort : answer -> 'a = Operator.abort

(* An `'r tag` marks delimiters whose answers have the type `'r`. *)
type 'a tag = 'a tag
val newTag : unit -> 'r tag = Primitive.newTag
val defaultTag : answer tag = Operator.defaultTag
val promptAt : 'r tag -> (unit -> 'r) -> 'r = Operator.promptAt
val resetAt : 'r tag -> (unit -> 'r) -> 'r = Operator.resetAt
val prompt0At : 'r tag -> (unit -> 'r) -> 'r = Operator.prompt0At
val reset0At : 'r tag -> (unit -> 'r) -> 'r = Operator.reset0At
val handleAt : 'r tag -> (unit -> 'r) -> ((unit -> 'r) -> 'r) -> 'r = Operator.handleAt
val hasPrompt : 'r tag -> bool = Operator.hasPrompt
val abortAt : 'r tag -> (unit -> 'r) -> 'a = Operator.abortAt
val composableAt : 'r tag -> (('a -> 'r) -> 'a) -> 'a = Operator.composableAt
val controlAt : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.controlAt
val shiftAt : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.shiftAt
val control0At : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.control0At
val shift0At : 'r tag -> (('a -> 'r) -> 'r) -> 'a = Operator.shift0At

val dynamicWind : (unit -> 'b) -> (unit -> 'a) -> (unit -> 'c) -> 'a = Operator.dynamicWind

type 'a key = 'a key
val newKey : unit -> 'a key = Primitive.newKey
val withBinding : 'a key -> 'a -> (unit -> 'b) -> 'b = Operator.withBinding
val bindingOf : 'a key -> 'a -> 'a = Operator.bindingOf

(* A parameter is a key, with the value that it has where nothing binds it. *)
structure Parameter = struct
  type 'a parameter = 'a parameter
  (*: 'a -> 'a parameter *)
  fun newParameter initial = (newKey (), initial)
  (*: 'a parameter -> 'a *)
  fun getParameter (key, initial) = bindingOf key initial
  (*: 'a parameter -> 'a -> (unit -> 'b) -> 'b *)
  fun parameterize (key, _) value body = withBinding key value body
end
type 'a parameter = 'a parameter
open Parameter
