import type { Discipline } from "@concord/core";

/** `answer` is the program's one answer type. */
export const delimited = `
val prompt : (unit -> answer) -> answer
val reset : (unit -> answer) -> answer
val control : (('a -> answer) -> answer) -> 'a
val shift : (('a -> answer) -> answer) -> 'a
val abort : answer -> 'a
`;

/** Where a continuation is a function, `throw` applies it. */
export const continuations: Readonly<Record<Discipline, string>> = {
  cont: `
type cont
val callcc : ('a cont -> 'a) -> 'a
val throw : 'a cont -> 'a -> 'b
val isolate : ('a -> unit) -> 'a cont
  fun isolate f =
    callcc (fn return =>
      let val x = callcc (fn k => throw return k)
      in control (fn _ => f x) end)
`,
  void: `
type cont
val callcc : (('a -> void) -> 'a) -> 'a
val throw : ('a -> void) -> 'a -> 'b
`,
  poly: `
val callcc : (('a -> 'b) -> 'a) -> 'a
val throw : ('a -> 'b) -> 'a -> 'b
`,
};

/** MLton's continuations take a thunk, which `throw'` and `prepend` let run after the jump. */
export const mltonContinuations = `
type t = mlton_cont
val callcc : ('a mlton_cont -> 'a) -> 'a
  fun callcc f = SMLofNJ.Cont.callcc (fn k => let val x = f k in fn () => x end) ()
val throw' : 'a mlton_cont * (unit -> 'a) -> 'b
  fun throw' (k, thunk) = SMLofNJ.Cont.throw k thunk
val throw : 'a mlton_cont * 'a -> 'b
  fun throw (k, x) = throw' (k, fn () => x)
val prepend : 'a mlton_cont * ('b -> 'a) -> 'b mlton_cont
  fun prepend (k, f) =
    SMLofNJ.Cont.callcc (fn return =>
      let val thunk = SMLofNJ.Cont.callcc (fn inner => SMLofNJ.Cont.throw return inner)
      in throw' (k, fn () => f (thunk ())) end)
val isolate : ('a -> unit) -> 'a mlton_cont
  fun isolate f = SMLofNJ.Cont.isolate (fn thunk => f (thunk ()))
`;
