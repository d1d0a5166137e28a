(* The body of callcc runs under the handler, so the answer is 1.
   Rule 34 runs it outside the captured handlers, and E is uncaught. *)
exception E;

callcc (fn k => raise E) handle E => 1
