const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Keywords, infix names, and the names that a program may not or should not bind again. */
const syntax = words(`abstype and andalso as case datatype do else end eqtype exception fn fun
  functor handle if in include infix infixr let local nonfix of op open orelse raise rec sharing sig
  signature struct structure then type val where while with withtype div mod o before
  true false nil ref it NONE SOME
  callcc letcc throw prompt reset control shift abort ignore print not abs size explode implode str
  ord`);

/** In a pattern, each of these would be a constructor and not a variable. */
const basisConstructors = words(`LESS EQUAL GREATER Bind Chr Div Domain Empty Fail Match Option
  Overflow Size Span Subscript`);

const isAlphanumeric = (name: string): boolean => /^[A-Za-z][\w']*$/.test(name);

/** Whether a declaration of a constructor may use this name. */
export const isSmlConstructor = (name: string): boolean =>
  isAlphanumeric(name) && !syntax.has(name);

const symbols = words(": :> | = => -> # + - * ^ < > <= >= <> := ! ~ ::");

/** Whether a constructor may have this name, written after `op`. */
export const isSymbolicConstructor = (name: string): boolean =>
  /^[-!%&$#+/:<=>?@\\~`^|*]+$/.test(name) && !symbols.has(name);

/** Whether a variable may have this name, and capture nothing that the printer writes. */
export const isSmlVariable = (name: string): boolean =>
  name === "it" || (isSmlConstructor(name) && !basisConstructors.has(name));

/** The nearest alphanumeric identifier. */
export function alphanumeric(name: string, fallback: string): string {
  const cleaned = name.replace(/[^\w']+/g, "_").replace(/^[^A-Za-z]+|_$/g, "");
  return cleaned === "" ? fallback : cleaned;
}
