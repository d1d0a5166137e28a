(* Synchronous channels, as in Concurrent ML, and a sieve with one thread for each prime. *)
val callcc = SMLofNJ.Cont.callcc
val throw = SMLofNJ.Cont.throw
type 'a cont = 'a SMLofNJ.Cont.cont

structure Queue =
struct
  type 'a queue = 'a list ref
  fun mkQueue () = ref []
  fun enqueue (queue, x) = queue := !queue @ [x]
  fun next (ref []) = NONE
    | next (queue as ref (x :: rest)) = (queue := rest; SOME x)
end

val ready : (unit -> unit) Queue.queue = Queue.mkQueue ()

fun dispatch () = (valOf (Queue.next ready) (); raise Fail "a thread returned")
fun schedule thread = Queue.enqueue (ready, thread)
fun spawn body = schedule (fn () => (body (); dispatch ()))

abstype 'a chan = Chan of {senders : ('a * unit cont) Queue.queue, receivers : 'a cont Queue.queue}
with
  fun channel () = Chan {senders = Queue.mkQueue (), receivers = Queue.mkQueue ()}

  fun send (Chan {senders, receivers}, message) =
    case Queue.next receivers of
      SOME receiver => schedule (fn () => throw receiver message)
    | NONE => callcc (fn k => (Queue.enqueue (senders, (message, k)); dispatch ()))

  fun receive (Chan {senders, receivers}) =
    case Queue.next senders of
      SOME (message, sender) => (schedule (fn () => throw sender ()); message)
    | NONE => callcc (fn k => (Queue.enqueue (receivers, k); dispatch ()))
end

fun producing body = let val out = channel () in spawn (fn () => body out); out end

fun from n out = (send (out, n); from (n + 1) out)

fun without (prime, source) out =
  while true do
    let val n = receive source in if n mod prime <> 0 then send (out, n) else () end

fun primes (0, _) = []
  | primes (count, source) =
      let val prime = receive source
      in prime :: primes (count - 1, producing (without (prime, source))) end;

print (String.concatWith " " (map Int.toString (primes (12, producing (from 2)))) ^ "\n");
