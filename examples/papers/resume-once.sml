(* Sculthorpe, Torrini and Mosses, section 2. k doubles its argument, so the answer is 15. *)
1 + prompt (fn () => 2 * control (fn k => k 7))
