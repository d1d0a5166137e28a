structure Bool = struct
  datatype bool = true | false
  val not : bool -> bool = Primitive.not
  (*: bool -> string *)
  fun toString b = if b then "true" else "false"
  (*: string -> bool option *)
  fun fromString text =
    case String.tokens Char.isSpace (String.map Char.toLower text) of
      word :: _ =>
        if String.isPrefix "true" word then SOME true
        else if String.isPrefix "false" word then SOME false
        else NONE
    | [] => NONE
end
