(* Any of the four operators, from shift and reset. A capture returns a request to the nearest
   reset. What the delimiter and the resumed context do with a request makes the difference. *)
fn keepsDelimiter => fn delimitsContext => fn program =>
  let
    datatype 'a reply = Done of 'a | Request of ('a -> 'a) * (('a -> 'a) -> 'a)

    fun run body = reset (fn () => Done (body ()))
    fun keeping (Done answer) = answer
      | keeping (Request (k, f)) = keeping (run (fn () => f k))
    fun removing (Done answer) = answer
      | removing (Request (k, f)) = f k
    val delimiter = if keepsDelimiter then keeping else removing

    (* With no delimiter of its own, a context passes a request on, with its caller added. *)
    fun passing (Done answer) = answer
      | passing (Request (k, f)) = shift (fn caller => Request (fn x => passing (caller (k x)), f))
    val context = if delimitsContext then delimiter else passing

    fun capture f = shift (fn k => Request (fn x => context (k x), f))
  in
    keeping (run (fn () => program (delimiter o run) capture))
  end
