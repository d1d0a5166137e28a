const reasons: readonly (readonly [names: string, reason: string])[] = [
  [
    "Real Real32 Real64 LargeReal Math IEEEReal real floor ceil round trunc",
    "there are no real numbers",
  ],
  ["/", "there are no real numbers: `div` divides integers"],
  ["Word Word8 Word31 Word32 Word64 LargeWord Word8Array Word8Vector", "there are no words"],
  ["use CM", "a program is one file: put the other file's text in this one"],
  [
    "TextIO.stdIn TextIO.openIn TextIO.openOut TextIO.inputLine TextIO.input TextIO.inputAll BinIO IO",
    "a program can only print",
  ],
  [
    "OS.FileSys OS.Path Posix CommandLine Time Timer Date Signals Random SMLofNJ.IntervalTimer",
    "a program cannot reach the system that runs it",
  ],
  ["shift0 reset0 control0 prompt0", "the delimited operators are `shift`, `control` and `abort`"],
  [
    "SMLofNJ.Cont.capture SMLofNJ.Cont.escape",
    "handlers belong to the continuation: use `callcc` and `throw`",
  ],
  ["Substring StringCvt Array2 ArraySlice VectorSlice Byte", "this part of the Basis is left out"],
];

/** Why a name that real SML systems have is not here. */
export const whyMissing = (name: string): string | undefined =>
  reasons.find(([names]) => names.split(" ").includes(name))?.[1];
