// Shrinking candidates for source text. Most do not parse: the caller keeps those that do.

/** Without half of the lines, then without a quarter, and so on down to each one. */
export function* withFewerLines(text: string): Generator<string> {
  const lines = text.split("\n");
  for (let run = lines.length >> 1; run > 0; run >>= 1) {
    // Short runs are tried at every offset, since a declaration may start on any line.
    for (let end = lines.length; end >= run; end -= run > 8 ? run : 1) {
      yield lines.toSpliced(end - run, run).join("\n");
    }
  }
}

/** An atom or a bracketed group, with any quote or funcon name that is written against it. */
interface Tree {
  readonly start: number;
  end: number;
  readonly parts: Tree[];
}

const comments = String.raw`;.*|\/\/ .*|#\|[^]*?\|#`;
const opening = String.raw`(?:[^\s()[\]{}";,]*|,@?)[([{]`;
const atom = String.raw`#lang.*|#\\.\w*|"(?:\\[^]|[^"\\])*"|[^\s()[\]{}";,]+`;
const tokens = new RegExp(String.raw`(${comments})|(?!#\\)(${opening})|([)\]}])|${atom}`, "g");

function treeOf(text: string): Tree {
  const open: Tree[] = [{ start: 0, end: text.length, parts: [] }];
  for (const { 0: token, 2: opens, 3: closes, index: start } of text.matchAll(tokens)) {
    const tree = { start, end: start + token.length, parts: [] };
    if (closes && open.length > 1) open.pop()!.end = tree.end;
    else open.at(-1)!.parts.push(tree);
    if (opens) open.push(tree);
  }
  return open[0]!;
}

/** For S-expressions and funcon terms: drops parts, hoists them, and puts literals in their place. */
export function* withFewerBrackets(text: string): Generator<string> {
  const textOf = ({ start, end }: Tree): string => text.slice(start, end);
  const spliced = (start: number, end: number, middle = ""): string =>
    text.slice(0, start) + middle + text.slice(end);

  function* edits(tree: Tree): Generator<string> {
    const { start, end, parts } = tree;
    for (let run = parts.length; run > 0; run >>= 1) {
      for (let after = parts.length; after >= run; after -= run) {
        const [first, last] = [after - run, after - 1];
        // One of the separators around the run goes with it.
        if (after < parts.length) yield spliced(parts[first]!.start, parts[after]!.start);
        else yield spliced(parts[first - 1]?.end ?? parts[0]!.start, parts[last]!.end);
      }
    }
    if (tree === queue[0]) return;
    let level = parts;
    for (let depth = 1; depth <= 4; depth++, level = level.flatMap((part) => part.parts)) {
      for (const part of level) yield spliced(start, end, textOf(part));
    }
    for (const literal of ["0", "1"]) yield spliced(start, end, literal);
  }

  const queue = [treeOf(text)];
  for (const tree of queue) {
    for (const edited of edits(tree)) if (edited.length < text.length) yield edited;
    for (const part of tree.parts) queue.push(part);
  }
  // A definition gives way to its body, put in place of a later form that starts with its name.
  for (const { start, end, parts } of queue[0]!.parts) {
    const name = parts[1]?.parts[0];
    for (const call of name ? queue : []) {
      if (call.start < end || !call.parts[0] || textOf(call.parts[0]) !== textOf(name!)) continue;
      yield text.slice(0, start) + spliced(call.start, call.end, textOf(parts.at(-1)!)).slice(end);
    }
  }
  // What is left of the layout no longer helps.
  const forms = queue[0]!.parts.map((form) => textOf(form).replace(/\s*\n\s*/g, " "));
  const compact = forms.join("\n");
  if (compact.length < text.length && forms.every(({ length }) => length <= 100)) yield compact;
}
