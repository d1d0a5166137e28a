(* The little of the surrounding system that self-contained programs use. *)

(* A stream tells whether it is the standard output. No engine has a standard error to show. *)
structure TextIO = struct
  type outstream = outstream
  val print : string -> unit = Operator.print
  val stdOut : outstream = true
  val stdErr : outstream = false
  (*: outstream * string -> unit *)
  fun output (shown, text) = if shown then print text else ()
  (*: outstream * char -> unit *)
  fun output1 (stream, c) = output (stream, str c)
  (*: outstream -> unit *)
  fun flushOut _ = ()
end

structure OS = struct
  (* Files often end with `exit`, to leave SML/NJ's top level. *)
  structure Process = struct
    type status = int
    val success : int = 0
    val failure : int = 1
    (*: int -> bool *)
    fun isSuccess status = status = 0
    val exit : int -> 'a = Primitive.exit
    val terminate : int -> 'a = Primitive.exit
  end
end

(* Filinski's monadic reflection is usually written with this. Evaluation is untyped anyway. *)
structure Unsafe = struct
  (*: 'a -> 'b *)
  fun cast x = x
end

structure Control = struct
  (* Course files often set these of SML/NJ's. Here values always print in full. *)
  structure Print = struct
    val printDepth : int ref = ref 5
    val printLength : int ref = ref 12
    val stringDepth : int ref = ref 70
    val linewidth : int ref = ref 79
  end
end
