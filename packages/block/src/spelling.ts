// The names that the reader and the printer of block programs must agree on.
import { consTag, constructorTag, nilTag, noneTag, someTag, type Tag } from "@concord/core";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The reserved words that SML does not have. */
export const blockKeywords = words("esc fi new ni od print proc skip var");

/** SML's reserved words and alphanumeric infixes. */
const smlSyntax = words(`abstype and andalso as case datatype do else end eqtype exception fn fun
  functor handle if in include infix infixr let letcc local nonfix of op open orelse raise rec sharing
  sig signature struct structure then type val where while with withtype div mod o before`);

const basisTags: readonly Tag[] = [
  ...[nilTag, consTag, noneTag, someTag],
  ...["LESS", "EQUAL", "GREATER"].map((name) => constructorTag(name, 0)),
];

export const basisTagNamed = (name: string): Tag | undefined =>
  basisTags.find((tag) => tag.name === name);

/** Whether a variable, procedure or escape may have this name. */
export const isBlockName = (name: string): boolean =>
  /^[A-Za-z][\w']*$/.test(name) &&
  !(blockKeywords.has(name) || smlSyntax.has(name)) &&
  !(name === "true" || name === "false" || basisTagNamed(name));

const encodedMark = "X'";

/**
 * A block program declares no datatypes, so any other constructor says what it is: `Data.Leaf`,
 * `Data.Node x`, or with n fields `Datan.Pair (a, b)`. A name that is no identifier is encoded.
 */
export function spellTag(tag: Tag): string {
  if (basisTags.includes(tag)) return tag.name;
  const structure = `Data${tag.arity > 1 ? tag.arity : ""}`;
  if (/^[A-Za-z]\w*$/.test(tag.name) && !smlSyntax.has(tag.name)) return `${structure}.${tag.name}`;
  const encoded = tag.name.replace(/[^A-Za-z0-9]/g, (unit) => `_${unit.charCodeAt(0)}_`);
  return `${structure}.${encodedMark}${encoded}`;
}

/** The inverse of `spellTag`, for a qualified name that is or is not applied to something. */
export function tagSpelled(structure: string, name: string, applied: boolean): Tag | undefined {
  const fields = /^Data([2-9]|[1-9]\d{1,5})?$/.exec(structure);
  if (!fields) return undefined;
  const decoded = name.startsWith(encodedMark)
    ? name.slice(encodedMark.length).replace(/_(\d+)_/g, (_, code) => String.fromCharCode(+code))
    : name;
  return constructorTag(decoded, Number(fields[1] ?? applied));
}
