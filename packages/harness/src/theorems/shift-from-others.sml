(* shift and reset from any of the four: put back each delimiter that the operator may leave out. *)
fn delimit => fn capture => fn program =>
  let
    fun shift f = capture (fn k => delimit (fn () => f (fn x => delimit (fn () => k x))))
  in
    delimit (fn () => program delimit shift)
  end
