(* Do two trees have the same leaves? Each is walked by an ordinary recursion, which is suspended
   at every leaf, so the comparison stops at the first difference. *)
open SMLofNJ.Cont

datatype 'a tree = Leaf of 'a | Node of 'a tree * 'a tree

datatype 'a fringe = End | Next of 'a * 'a fringe cont cont

val visited = ref 0

(* `consumer` is where the next leaf goes. Walking gives back the latest one. *)
fun walk (Leaf x, consumer) =
      (visited := !visited + 1; callcc (fn resume => throw consumer (Next (x, resume))))
  | walk (Node (left, right), consumer) = walk (right, walk (left, consumer))

fun start tree = callcc (fn consumer => throw (walk (tree, consumer)) End)
fun advance resume = callcc (fn consumer => throw resume consumer)

fun sameFringe (a, b) =
  let
    fun compare (End, End) = true
      | compare (Next (x, xs), Next (y, ys)) = x = y andalso compare (advance xs, advance ys)
      | compare _ = false
  in
    compare (start a, start b)
  end

fun leaning join (first :: rest) = foldl (fn (x, tree) => join (tree, Leaf x)) (Leaf first) rest
  | leaning _ [] = raise Empty
fun leftward leaves = leaning Node leaves
fun rightward leaves = leaning (fn (tree, leaf) => Node (leaf, tree)) (rev leaves)

fun report trees =
  (visited := 0;
   print (Bool.toString (sameFringe trees));
   print (" after " ^ Int.toString (!visited) ^ " leaves\n"));

report (leftward [1, 2, 3, 4, 5], rightward [1, 2, 3, 4, 5]);
report (leftward [1, 2, 3, 4, 5], rightward [1, 9, 3, 4, 5]);
report (leftward [1, 2, 3], rightward [1, 2]);
