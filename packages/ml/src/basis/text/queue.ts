/** The SML/NJ library's mutable queues, which most schedulers written with `callcc` use. */
export const queue = `
type queue
exception Dequeue
val mkQueue : unit -> 'a queue
  fun mkQueue () = ref ([], [])
val clear : 'a queue -> unit
  fun clear queue = queue := ([], [])
val isEmpty : 'a queue -> bool
  fun isEmpty (ref (front, back)) = null front andalso null back
val enqueue : 'a queue * 'a -> unit
  fun enqueue (queue as ref (front, back), x) = queue := (front, x :: back)
val peek : 'a queue -> 'a option
  fun peek (ref (x :: _, _)) = SOME x
    | peek (ref ([], [])) = NONE
    | peek (queue as ref (_, back)) = (queue := (rev back, []); peek queue)
val head : 'a queue -> 'a
  fun head queue = case peek queue of SOME x => x | NONE => raise Dequeue
val dequeue : 'a queue -> 'a
  fun dequeue queue =
    let val x = head queue val (front, back) = !queue
    in queue := (tl front, back); x end
val next : 'a queue -> 'a option
  fun next queue = if isEmpty queue then NONE else SOME (dequeue queue)
val contents : 'a queue -> 'a list
  fun contents (ref (front, back)) = front @ rev back
val length : 'a queue -> int
  fun length queue = List.length (contents queue)
val app : ('a -> unit) -> 'a queue -> unit
  fun app f queue = List.app f (contents queue)
`;
