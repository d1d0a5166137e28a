structure General = struct
  type unit = unit
  type exn = exn
  datatype order = LESS | EQUAL | GREATER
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
  val ! : 'a ref -> 'a = Operator.!
  val op := : 'a ref * 'a -> unit = Operator.:=
  (*: ('b -> 'c) * ('a -> 'b) -> 'a -> 'c *)
  fun op o (f, g) x = f (g x)
  (*: 'a * unit -> 'a *)
  fun op before (a, _) = a
  (*: 'a -> unit *)
  fun ignore _ = ()
  val exnName : exn -> string = Primitive.exceptionLabel
  (*: exn -> string *)
  fun exnMessage (Fail message) = "Fail: " ^ message
    | exnMessage Div = "divide by zero"
    | exnMessage Subscript = "subscript out of bounds"
    | exnMessage Overflow = "overflow"
    | exnMessage Size = "size"
    | exnMessage Domain = "domain error"
    | exnMessage Match = "nonexhaustive match failure"
    | exnMessage Bind = "nonexhaustive binding failure"
    | exnMessage other = exnName other
end

structure Fn = struct
  (*: from General take o *)
  (*: 'a -> 'a *)
  fun id x = x
  (*: 'a -> 'b -> 'a *)
  fun const x _ = x
  (*: ('a -> 'b) * 'a -> 'b *)
  fun apply (f, x) = f x
  (*: ('a * 'b -> 'c) -> 'a -> 'b -> 'c *)
  fun curry f x y = f (x, y)
  (*: ('a -> 'b -> 'c) -> 'a * 'b -> 'c *)
  fun uncurry f (x, y) = f x y
  (*: ('a * 'b -> 'c) -> 'b * 'a -> 'c *)
  fun flip f (x, y) = f (y, x)
end
