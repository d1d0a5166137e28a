(* After the throw, c is just 10 + [], so the answer is 21.
   Under rule 34, c also captures the abort that is waiting for k to return, and the answer is 11. *)
let val x = callcc (fn k => throw k 1)
in 10 + control (fn c => c (c x))
end
