// Text to syntax. The lists and prefixes that are still open wait on a stack of their own.
import { limits, refuse, refuseNesting, type Span, spanning } from "@concord/core";
import { readAtom } from "./atoms.ts";
import type { Scanner } from "./scanner.ts";
import { listSyntax, reject, type Syntax } from "./syntax.ts";

/** An opening bracket or a prefix, with what has been read since. */
interface Open {
  readonly token: string;
  readonly span: Span;
  readonly elements: Syntax[];
  /** How many elements stand before the dot. */
  dot?: number;
  /** Whether Racket's `(a . op . b)` has moved `op` to the front. */
  infix?: boolean;
}

const prefixes = new Map([
  ["'", "quote"],
  ["`", "quasiquote"],
  [",", "unquote"],
  [",@", "unquote-splicing"],
  ["#'", "syntax"],
  ["#`", "quasisyntax"],
  ["#,", "unsyntax"],
  ["#,@", "unsyntax-splicing"],
]);

const closerOf = ({ token }: Open): string | undefined => ")]}"["([{".indexOf(token.at(-1)!)];

export interface Reading {
  readonly forms: readonly Syntax[];
  /** The name of every identifier in the forms. Macros can make no others. */
  readonly names: ReadonlySet<string>;
}

/** Reads the rest of the text. With `located` off, the syntax has no spans. */
export function readAll(scanner: Scanner, located = true): Reading {
  const forms: Syntax[] = [];
  const names = new Set<string>();
  const open: Open[] = [];
  const place = (span: Span): Span | undefined => (located ? span : undefined);

  function finish(syntax: Syntax): void {
    for (let prefix = open.at(-1); prefix && !closerOf(prefix); prefix = open.at(-1)) {
      open.pop();
      if (prefix.token === "#;") return;
      const name = prefixes.get(prefix.token);
      const span = place({ start: prefix.span.start, end: scanner.offset });
      syntax = name
        ? listSyntax(
            [{ kind: "identifier", name, span: place(prefix.span) }, syntax],
            undefined,
            span,
          )
        : { kind: "unsupported", feature: "box literals", span };
    }
    (open.at(-1)?.elements ?? forms).push(syntax);
  }

  for (scanner.skipBlanks(); scanner.offset < scanner.text.length; scanner.skipBlanks()) {
    const start = scanner.offset;
    const token = scanner.take(
      /[()[\]{}]|#?(?:['`]|,@?)|#[;&]|#(?:hash\w*|s|v?u8)?[([]|\.(?![^\s()[\]{}";])/y,
    );
    const span = { start, end: scanner.offset };
    if (token === undefined) {
      const atom = readAtom(scanner);
      if (atom.kind === "identifier") names.add(atom.name);
      finish({ ...atom, span: place({ start, end: scanner.offset }) });
    } else if (token === ".") markDot(open.at(-1), span, scanner);
    else if (")]}".includes(token)) {
      const list = open.pop() ?? refuse(span, `this \`${token}\` closes nothing`);
      finish(close(list, token, span, place(spanning(list.span, span))));
    } else if (open.push({ token, span, elements: [] }) > limits.nesting) refuseNesting(span);
  }
  const unfinished = open.at(-1);
  return unfinished ? refuseUnfinished(unfinished) : { forms, names };
}

function refuseUnfinished(open: Open): never {
  const closer = closerOf(open);
  const fault = closer ? `has no closing \`${closer}\`` : "has nothing after it";
  return refuse(open.span, `this \`${open.token}\` ${fault}`);
}

function markDot(list: Open | undefined, span: Span, { dialect }: Scanner): void {
  if (dialect === "racket" && list?.dot !== undefined && list.elements.length === list.dot + 1) {
    list.elements.unshift(list.elements.pop()!);
    [list.dot, list.infix] = [undefined, true];
    return;
  }
  if (
    !list ||
    list.token.length > 1 ||
    list.elements.length === 0 ||
    list.dot !== undefined ||
    list.infix
  ) {
    refuse(span, "a dot belongs before the last element of a list, as in `(a . b)`");
  }
  list.dot = list.elements.length;
}

function close(list: Open, token: string, closer: Span, span: Span | undefined): Syntax {
  const { elements, dot } = list;
  const expected = closerOf(list) ?? refuseUnfinished(list);
  if (token !== expected) {
    refuse(closer, `expected \`${expected}\`, found \`${token}\``, {
      notes: [{ span: list.span, message: "the list opens here" }],
    });
  }
  if (list.token.length === 2) return { kind: "vector", span, elements };
  if (list.token.length > 2) {
    return { kind: "unsupported", span, feature: `\`${list.token.slice(0, -1)}\` literals` };
  }
  if (dot === undefined) return { kind: "list", span, elements };
  if (elements.length === dot) refuse(closer, "expected one element after the dot");
  if (elements.length > dot + 1) reject(elements[dot + 1]!, "only one element may follow a dot");
  return listSyntax(elements.slice(0, dot), elements[dot], span);
}
