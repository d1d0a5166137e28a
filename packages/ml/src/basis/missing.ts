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
    "OS.FileSys OS.Path Posix CommandLine Time Timer Date Signals Random SMLofNJ.IntervalTimer MLton.Signal",
    "a program cannot reach the system that runs it",
  ],
  [
    "throwWith throwRaise",
    "a continuation is a function here, which takes only a value: use `--continuations cont`",
  ],
  [
    "SMLofNJ.Cont.capture SMLofNJ.Cont.escape",
    "handlers belong to the continuation: use `callcc` and `throw`",
  ],
  [
    "Substring Array2 ArraySlice VectorSlice CharVector CharArray Byte Int31 Int32 Int64 Position " +
      "Int.scan Bool.scan Char.scan String.scan StringCvt.scanString Char.fromString " +
      "String.fromString Char.toCString String.toCString SMLofNJ.exnHistory",
    "this part of the Basis is left out",
  ],
  [
    "CONT MLTON_CONT LIST LIST_PAIR OPTION STRING CHAR INTEGER BOOL ARRAY VECTOR",
    "the Basis has no signatures here: declare this one in the program",
  ],
  [
    "ORD_KEY ORD_MAP ORD_SET RedBlackMapFn RedBlackSetFn BinaryMapFn BinarySetFn SplayMapFn " +
      "SplaySetFn ListMapFn ListSetFn IntRedBlackMap IntBinaryMap HashTable ListMergeSort Fifo",
    "of the SML/NJ library there is only `Queue`",
  ],
  ["CML RunCML MLton.Thread", "there are no threads but those that a program builds with `callcc`"],
];

/** Why a name that real SML systems have is not here. */
export const whyMissing = (name: string): string | undefined =>
  reasons.find(([names]) => names.split(" ").includes(name))?.[1];

const homesOfTypes = new Map([
  ["real", "Real"],
  ["word", "Word"],
  ["substring", "Substring"],
]);

export const whyMissingType = (name: string): string | undefined =>
  homesOfTypes.has(name) ? whyMissing(homesOfTypes.get(name)!) : undefined;

/** A hint for a name that is unbound because the structure that was opened for it lacks it. */
export function missingMemberHint(member: string): string | undefined {
  const all = reasons.flatMap(([names]) => names.split(" "));
  const [name, other] = all.filter((each) => each.endsWith(`.${member}`));
  return name && !other ? `\`${name}\` is not supported: ${whyMissing(name)}` : undefined;
}
