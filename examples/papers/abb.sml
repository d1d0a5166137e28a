(* Sculthorpe, Torrini and Mosses, section 2. k holds only what is left to do: this prints ABB. *)
prompt (fn () => (print "A"; control (fn k => (k (); k ())); print "B"))
