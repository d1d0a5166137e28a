import { core, defaultTag, recurse, rewrite, sketchTerm } from "@concord/core";
import {
  alphanumeric,
  type Doc,
  expression as smlExpression,
  group,
  headed,
  join,
  line,
  NameSupply,
  nest,
  newline,
  type Phrase,
  plainStyle,
  render,
  separated,
  type Style,
} from "@concord/core/notation";
import { isBlockName, spellTag } from "./spelling.ts";
import type * as Block from "./syntax.ts";
import type { BlockExpression, BlockProgram, Identifier, Statement } from "./syntax.ts";

/** How the layout of statements gets its names and its expressions. */
interface Spelling {
  readonly id: (id: Identifier) => string;
  /** `head expression`, which may break between the two. */
  readonly after: (head: Doc, term: BlockExpression) => Doc;
  readonly expression: (term: BlockExpression) => Doc;
  readonly statement: (statement: Statement) => Doc;
}

/** SML's name for it is free for a variable here, so it is written as any other symbol is. */
const spellDefaultTag = (term: BlockExpression): BlockExpression =>
  term.kind === "constant" && term.value === defaultTag
    ? core.primitive("stringToSymbol", [core.constant(defaultTag.description!)])
    : term;

/**
 * Text that `readBlock` reads back with the same meaning. A name that the language cannot spell is
 * replaced throughout. There is no final newline.
 */
export function printBlock({ header, body }: BlockProgram): string {
  const supply = new NameSupply((name) => !isBlockName(name));
  // These choose first, because their names show in the program's value.
  for (const { id } of header) if (isBlockName(id.name)) supply.claim(id.name, id.name);
  const variable = (name: string): string =>
    name === "_" ? name : supply.name(name, isBlockName(name) ? name : alphanumeric(name, "x"));
  const plain = plainStyle({
    variable,
    tag: spellTag,
    // Only functions and exception declarations ask for these.
    fresh: variable,
    uses: () => Infinity,
    exception: () => undefined,
  });
  const style: Style = {
    ...plain,
    // SML has no `case` without rules, and a block expression cannot raise `Match`.
    lastRule: ({ arms, otherwise }) =>
      otherwise ??
      (arms.length > 0 ? undefined : core.primitive("div", [core.constant(0), core.constant(0)])),
  };
  const phrase = (term: BlockExpression): Phrase =>
    recurse(smlExpression(rewrite(term, spellDefaultTag), style));
  const spelling: Spelling = {
    id: ({ name }) => variable(name),
    after: (head, term) => headed(head, phrase(term)),
    expression: (term) => group(phrase(term).doc),
    statement: (statement) => layOut(statement, spelling),
  };
  const declared = header.map((declaration) => join(variableDoc(declaration, spelling), ";"));
  return render(group(separated([...declared, layOut(body, spelling)], newline)));
}

/** A statement on one line, with `…` for the statements inside it. */
export function sketchStatement(statement: Statement, width = 80): string {
  const spelling: Spelling = {
    id: ({ name }) => name,
    after: (head, term) => join(head, " ", sketchTerm(term, width)),
    expression: (term) => sketchTerm(term, width),
    statement: (part) => (part.kind === "skip" ? "skip" : "…"),
  };
  const shown =
    statement.kind === "sequence" ? statement.statements.slice(0, width / 4) : [statement];
  const parts = shown.map((part) => (part.kind === "sequence" ? "…" : layOut(part, spelling)));
  const text = render(group(separated(parts, "; ")), Infinity);
  return text.length <= width ? text : `${text.slice(0, width - 1)}…`;
}

/** `head part`, on lines of their own if the enclosing group breaks. */
const over = (head: Doc, part: Doc): Doc => join(head, nest(line, part), line);

function layOut(node: Statement, spelling: Spelling): Doc {
  const { id, after, expression, statement } = spelling;
  switch (node.kind) {
    case "assign":
      return after(`${id(node.target)} :=`, node.value);
    case "call":
      return parameters(id(node.procedure), node.variables.map(id), node.values.map(expression));
    case "escape":
      return `esc ${id(node.target)}`;
    case "sequence":
      if (node.statements.length === 0) return "skip";
      return separated(node.statements.map(statement), join(";", line));
    case "if": {
      const head = join("if ", nest(expression(node.test)), " then");
      const otherwise =
        node.alternative.kind === "skip" ? "" : over("else", statement(node.alternative));
      return group(over(head, statement(node.consequent)), otherwise, "fi");
    }
    case "while": {
      const head = join("while ", nest(expression(node.test)), " do");
      return group(over(head, statement(node.body)), "od");
    }
    case "block":
      return group(over(opening(node.declaration, spelling), statement(node.body)), "ni");
    case "skip":
      return "skip";
    case "print":
      return after("print", node.value);
  }
}

/** `new declaration in` */
function opening(declaration: Block.BlockDeclaration, spelling: Spelling): Doc {
  const { id, statement } = spelling;
  if (declaration.kind === "var") return join("new ", variableDoc(declaration, spelling), " in");
  const name = id(declaration.id);
  const head =
    declaration.kind === "esc"
      ? name
      : parameters(name, declaration.variables.map(id), declaration.values.map(id));
  return group(
    over(join(`new ${declaration.kind} `, head, " ="), statement(declaration.body)),
    "in",
  );
}

const variableDoc = ({ id, value }: Block.VariableDeclaration, spelling: Spelling): Doc =>
  spelling.after(`var ${spelling.id(id)} :=`, value);

function parameters(name: string, variables: readonly Doc[], values: readonly Doc[]): Doc {
  const colon = `${variables.length > 0 ? " " : ""}:${values.length > 0 ? " " : ""}`;
  const list = (items: readonly Doc[]): Doc => separated(items, join(",", line));
  return group(name, "(", nest(list(variables), colon, list(values)), ")");
}
