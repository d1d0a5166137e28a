(* The SML/NJ library's mutable queues, which most schedulers written with `callcc` use. *)
structure Queue = struct
  type 'a queue = 'a queue
  exception Dequeue
  (*: unit -> 'a queue *)
  fun mkQueue () = ref ([], [])
  (*: 'a queue -> unit *)
  fun clear queue = queue := ([], [])
  (*: 'a queue -> bool *)
  fun isEmpty (ref (front, back)) = null front andalso null back
  (*: 'a queue * 'a -> unit *)
  fun enqueue (queue as ref (front, back), x) = queue := (front, x :: back)
  (*: 'a queue -> 'a option *)
  fun peek (ref (x :: _, _)) = SOME x
    | peek (ref ([], [])) = NONE
    | peek (queue as ref (_, back)) = (queue := (rev back, []); peek queue)
  (*: 'a queue -> 'a *)
  fun head queue = case peek queue of SOME x => x | NONE => raise Dequeue
  fun dequeue queue =
    let val x = head queue val (front, back) = !queue
    in queue := (tl front, back); x end
  (*: 'a queue -> 'a option *)
  fun next queue = if isEmpty queue then NONE else SOME (dequeue queue)
  (*: 'a queue -> 'a list *)
  fun contents (ref (front, back)) = front @ rev back
  (*: 'a queue -> int *)
  fun length queue = List.length (contents queue)
  (*: ('a -> unit) -> 'a queue -> unit *)
  fun app f queue = List.app f (contents queue)
end
