(* The first solution to six queens. A dead end throws back to the latest choice of column. *)
open SMLofNJ.Cont

val n = 6
val columns = Array.array (n, 0)

fun safe (row, column) =
  List.all
    (fn earlier =>
       let val other = Array.sub (columns, earlier)
       in other <> column andalso abs (other - column) <> row - earlier end)
    (List.tabulate (row, fn i => i))

fun place (row, back : unit cont) =
  let
    fun try column =
      if column = n then throw back ()
      else if safe (row, column) andalso attempt column then ()
      else try (column + 1)
    and attempt column =
      callcc (fn solved =>
        (callcc (fn retry =>
           (Array.update (columns, row, column); place (row + 1, retry); throw solved true));
         false))
  in
    if row = n then () else try 0
  end

fun draw queen =
  print (implode (List.tabulate (n, fn column => if column = queen then #"Q" else #".")) ^ "\n");

callcc (fn none => (place (0, none); Array.app draw columns));
