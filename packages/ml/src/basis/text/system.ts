// The little of the surrounding system that self-contained programs use.

/** A stream tells whether it is the standard output. No engine has a standard error to show. */
export const textIO = `
type outstream
val print : string -> unit
val stdOut : outstream
  val stdOut = true
val stdErr : outstream
  val stdErr = false
val output : outstream * string -> unit
  fun output (shown, text) = if shown then print text else ()
val output1 : outstream * char -> unit
  fun output1 (stream, c) = output (stream, str c)
val flushOut : outstream -> unit
  fun flushOut _ = ()
`;

/** Course files often set these of SML/NJ's. Here values always print in full. */
export const printSettings = `
val printDepth : int ref
  val printDepth = ref 5
val printLength : int ref
  val printLength = ref 12
val stringDepth : int ref
  val stringDepth = ref 70
val linewidth : int ref
  val linewidth = ref 79
`;

/** Files often end with `exit`, to leave SML/NJ's top level. The status is dropped. */
export const process = `
type status = int
val success : int
  val success = 0
val failure : int
  val failure = 1
val exit : int -> 'a
  fun exit _ = abort ()
`;

/** Filinski's monadic reflection is usually written with this. Evaluation is untyped anyway. */
export const unsafe = `
val cast : 'a -> 'b
  fun cast x = x
`;
