import type { PrimitiveName } from "@concord/core";

/** The primitives that are exactly a standard procedure. */
export const procedures: Readonly<Partial<Record<PrimitiveName, string>>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  negate: "-",
  abs: "abs",
  quot: "quotient",
  rem: "remainder",
  mod: "modulo",
  not: "not",
  concat: "string-append",
  size: "string-length",
  charAt: "string-ref",
  explode: "string->list",
  implode: "list->string",
  str: "string",
  ord: "char->integer",
  chr: "integer->char",
  car: "car",
  cdr: "cdr",
  isNull: "null?",
  isPair: "pair?",
  numberEqual: "=",
  numberLess: "<",
  numberGreater: ">",
  numberLessOrEqual: "<=",
  numberGreaterOrEqual: ">=",
  stringToSymbol: "string->symbol",
  symbolToString: "symbol->string",
  numberToString: "number->string",
  stringToNumber: "string->number",
};

/** The overloaded comparisons, when an operand is evidently an integer. */
export const onIntegers: Readonly<Partial<Record<PrimitiveName, string>>> = {
  equal: "=",
  less: "<",
  greater: ">",
  lessOrEqual: "<=",
  greaterOrEqual: ">=",
};
