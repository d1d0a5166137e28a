(* A throw drops the thrower's handlers, so E is uncaught.
   Rule 34 resumes k inside the thrower's context, whose handler turns the answer into 2. *)
exception E;

let val x = callcc (fn k => throw k 1 handle E => 2)
in if x = 1 then raise E else x
end
