(* The cell `meta` holds the meta-continuation. The program gets the two operators as operands. *)
fn program =>
  let
    val meta = ref (fn answer => answer)
    fun leave answer = !meta answer
    fun reset body =
      callcc (fn k =>
        let val outer = !meta
        in meta := (fn answer => (meta := outer; throw k answer)); leave (body ()) end)
    fun shift f = callcc (fn k => leave (f (fn v => reset (fn () => throw k v))))
  in
    reset (fn () => program reset shift)
  end
