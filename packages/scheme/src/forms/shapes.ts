// Checks on the shape of a form. Each fault shows the shape that was expected.
import {
  type Identifier,
  type List,
  properElements,
  reject,
  type Syntax,
} from "../reader/syntax.ts";

/** What follows the keyword: a proper list of `least` to `most` elements. */
export function operandsOf(
  form: List,
  shape = "a list with no dot",
  least = 0,
  most = Infinity,
): readonly Syntax[] {
  const count = form.elements.length - 1;
  if (form.tail || count < least || count > most) {
    reject(form, `malformed \`${(form.elements[0] as Identifier).name}\``, `expected ${shape}`);
  }
  return form.elements.slice(1);
}

export function listOf(
  syntax: Syntax,
  shape: string,
  least = 0,
  most = Infinity,
): readonly Syntax[] {
  const elements = properElements(syntax);
  const fits = elements && elements.length >= least && elements.length <= most;
  return fits ? elements : reject(syntax, `expected ${shape}`);
}

export function identifierOf(syntax: Syntax): Identifier {
  if (syntax.kind === "keyword") refuseKeyword(syntax, syntax.name);
  return syntax.kind === "identifier" ? syntax : reject(syntax, "expected a name");
}

export const refuseKeyword = (syntax: Syntax, name: string): never =>
  reject(syntax, `the keyword \`#:${name}\` is not supported`);

/** `([name value] ...)` */
export const pairsOf = (syntax: Syntax): (readonly [Identifier, Syntax])[] =>
  listOf(syntax, "a list of bindings").map((pair) => {
    const [name, value] = listOf(pair, "a binding, as in `(name value)`", 2, 2);
    return [identifierOf(name!), value!];
  });
