(* Sculthorpe, Torrini and Mosses, section 2. k doubles twice, so the answer is 29. *)
1 + prompt (fn () => 2 * control (fn k => k (k 7)))
