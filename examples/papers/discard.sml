(* Sculthorpe, Torrini and Mosses, section 2. k is dropped, so the answer is 8. *)
1 + prompt (fn () => 2 * control (fn k => 7))
