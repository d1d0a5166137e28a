import type { Discipline } from "@concord/core";
import { array } from "./array.ts";
import { char } from "./char.ts";
import { continuations, delimited, mltonContinuations } from "./control.ts";
import { bool, fn, general, option } from "./general.ts";
import { int, intInf } from "./int.ts";
import { listPair } from "./list-pair.ts";
import { list } from "./list.ts";
import { queue } from "./queue.ts";
import { string, stringCvt } from "./string.ts";
import { printSettings, process, textIO, unsafe } from "./system.ts";
import { vector } from "./vector.ts";

const topLevel = `
type int
type string
type char
type bool
type unit
type exn
type list
type option
type order
type ref
type array
type vector
con ref : 'a -> 'a ref
val = : ''a * ''a -> bool = Primitive.equal
val <> : ''a * ''a -> bool = Primitive.notEqual
val < : 'ordered * 'ordered -> bool = Primitive.less
val > : 'ordered * 'ordered -> bool = Primitive.greater
val <= : 'ordered * 'ordered -> bool = Primitive.lessOrEqual
val >= : 'ordered * 'ordered -> bool = Primitive.greaterOrEqual
from General take all
from Bool take true false not
from Int take + - * div mod ~ abs
from Char take ord chr
from String take ^ size str concat explode implode substring
from Option take NONE SOME Option getOpt isSome valOf
from List take nil :: Empty @ hd tl null length rev app map foldl foldr
from TextIO take print
val vector : 'a list -> 'a vector = Primitive.vectorOfList
from SMLofNJ.Cont take callcc throw
`;

const byDiscipline: Readonly<Record<Discipline, string>> = {
  cont: "type cont",
  void: "type void\ntype cont\nval ignore : void -> 'a",
  poly: "",
};

/** Each structure's entries, by its path. catalogue.ts describes their form. */
export const basisTexts = (discipline: Discipline): Readonly<Record<string, string>> => ({
  "": [topLevel, delimited, byDiscipline[discipline]].join("\n"),
  General: general,
  Fn: fn,
  List: list,
  Option: option,
  String: string,
  StringCvt: stringCvt,
  Char: char,
  Int: int,
  Bool: bool,
  ListPair: listPair,
  IntInf: intInf,
  LargeInt: intInf,
  Array: array,
  Vector: vector,
  TextIO: textIO,
  Queue: queue,
  OS: "",
  "OS.Process": process,
  Unsafe: unsafe,
  Control: "",
  "Control.Print": printSettings,
  SMLofNJ: "",
  "SMLofNJ.Cont": continuations[discipline],
  MLton: "",
  "MLton.Cont": discipline === "cont" ? mltonContinuations : "from SMLofNJ.Cont take all",
});
