// Identifiers and labels, where they are bound and where they are used.
import { refuse } from "@concord/core";
import type { Field, Identifier, LongName, Name } from "../syntax.ts";
import type { Tokens } from "./tokens.ts";

export function longName(tokens: Tokens, wanted: string): LongName {
  const token = tokens.peek();
  if (token.kind !== "identifier") tokens.unexpected(wanted);
  return { span: tokens.take().span, qualifiers: token.qualifiers, name: token.name };
}

export function name(tokens: Tokens, wanted: string): Name {
  const token = tokens.peek();
  if (token.kind !== "identifier" || token.qualifiers.length > 0) tokens.unexpected(wanted);
  return { span: tokens.take().span, name: token.name };
}

/** A value's name, perhaps after `op`. */
export function identifier(tokens: Tokens): Identifier {
  const first = tokens.peek();
  tokens.accept("op");
  const used = tokens.accept("=") ? { qualifiers: [], name: "=" } : longName(tokens, "a name");
  return { kind: "identifier", ...used, span: tokens.since(first) };
}

const permanent = ["true", "false", "nil", "::", "ref", "="];

/** The name that a function, a constructor or a specification introduces. */
export function valueName(tokens: Tokens, wanted: string): Name {
  tokens.accept("op");
  return bindable(tokens, name(tokens, wanted));
}

export function bindable(tokens: Tokens, { span, name }: Name): Name {
  if (permanent.includes(name)) refuse(span, `\`${name}\` cannot be declared again`);
  if (name === "letcc") tokens.bindsLetcc = true;
  return { span, name };
}

export function label(tokens: Tokens): string {
  const { text } = tokens.peek();
  return /^[1-9]\d*$/.test(text) ? tokens.take().text : name(tokens, "a label").name;
}

export function checkDistinct(names: readonly Name[], what: string): void {
  const seen = new Set<string>();
  for (const { span, name } of names) {
    if (seen.has(name)) refuse(span, `the ${what} \`${name}\` appears twice`);
    seen.add(name);
  }
}

/** Bindings that `and` joins. */
export function bindings<Binding extends { readonly name: Name }>(
  tokens: Tokens,
  binding: (tokens: Tokens) => Binding,
): Binding[] {
  const all = tokens.separated("and", binding);
  checkDistinct(
    all.map((each) => each.name),
    "name",
  );
  return all;
}

/** `{label ..., label ...}`. Where `flexible` is given, a final `...` calls it. */
export function fields<Content>(
  tokens: Tokens,
  content: (label: Name) => Content,
  flexible?: () => void,
): Field<Content>[] {
  const opener = tokens.take();
  const all: Field<Content>[] = [];
  while (all.length === 0 ? !tokens.at("}") : tokens.accept(",")) {
    if (flexible && tokens.accept("...")) {
      flexible();
      break;
    }
    const written = { span: tokens.peek().span, name: label(tokens) };
    all.push({ label: written.name, content: content(written), span: tokens.since(written) });
  }
  tokens.close("}", opener);
  checkDistinct(
    all.map(({ span, label }) => ({ span, name: label })),
    "label",
  );
  return all;
}
